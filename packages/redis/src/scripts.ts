// The Lua that runs in Redis. Values are in the form of wire.ts.

export const PRELUDE = `
local function read(key)
  local value = redis.call('GET', key)
  return value and '=' .. value or ''
end

local function write(key, wire, keep, exists)
  if wire == '' then return end
  local value = string.sub(wire, 2)
  local left = exists and redis.call('PTTL', key) or 0
  if keep == '' or left == -1 then redis.call('SET', key, value)
  elseif left > tonumber(keep) then redis.call('SET', key, value, 'KEEPTTL')
  else redis.call('SET', key, value, 'PX', keep) end
end
`;

/**
 * Runs a batch of transactions. Each is applied if its keys hold what it expected, and otherwise told what they hold.
 * KEYS: the witness, then every transaction's keys.
 * ARGV: the witness expected, then for each transaction its number of keys, and for each key: expected, value, keep.
 */
export const COMPARE_AND_SET = `${PRELUDE}
local replies = { read(KEYS[1]) }
if replies[1] ~= ARGV[1] then return replies end
local key, arg = 1, 2
while arg <= #ARGV do
  local count, values, matches = tonumber(ARGV[arg]), {}, true
  for i = 1, count do
    values[i] = read(KEYS[key + i])
    matches = matches and values[i] == ARGV[arg + 3 * i - 2]
  end
  for i = 1, matches and count or 0 do
    write(KEYS[key + i], ARGV[arg + 3 * i - 1], ARGV[arg + 3 * i], values[i] ~= '')
  end
  replies[#replies + 1] = matches and 1 or values
  key, arg = key + count, arg + 3 * count + 1
end
return replies`;

/** KEYS: a witness. ARGV: expected, and its replacement or "". Returns what it holds afterwards. */
export const SWAP = `${PRELUDE}
if read(KEYS[1]) == ARGV[1] then write(KEYS[1], ARGV[2], '', false) end
return read(KEYS[1])`;

/** Managed services forbid CONFIG, and answer INFO. KEYS: any key on the server that is meant. */
export const EVICTION_POLICY = `return string.match(redis.call('INFO', 'memory'), 'maxmemory_policy:(%S+)') or ''`;
