// The Lua that runs in Redis. Values are in the form of wire.ts.

export const PRELUDE = `
local function read(key)
  local value = redis.call('GET', key)
  return value and '=' .. value or ''
end

local function write(key, wire, keep, exists)
  if wire == '' then return end
  local value = string.sub(wire, 2)
  local exact = string.sub(keep, 1, 1) == '='
  if exact then keep = string.sub(keep, 2) end
  local left = exists and not exact and redis.call('PTTL', key) or 0
  if keep == '' or left == -1 then redis.call('SET', key, value)
  elseif left > tonumber(keep) then redis.call('SET', key, value, 'KEEPTTL')
  else redis.call('SET', key, value, 'PX', keep) end
end
`;

/**
 * Changes the lists whose keys and arguments start at these places. An ACL that was written for an earlier release
 * forbids sorted sets, and that must not stop payments, so a failure only sets `unlisted`.
 */
export const RELIST = `
local unlisted = 0

local function enlist(set, member, since, keep)
  local left = redis.call('PTTL', set)
  redis.call('ZADD', set, since, member)
  if keep == '' then redis.call('PERSIST', set) end
  if keep == '' or left == -1 then return end
  if left < tonumber(keep) then redis.call('PEXPIRE', set, keep) end
  -- A reader removes entries whose records have gone, and there may be no reader. Another verifier may keep its records
  -- for longer than this one does, so an entry is left for a year more.
  if left > 0 then redis.call('ZREMRANGEBYSCORE', set, '-inf', since - keep - 365 * 86400000) end
end

local function relist(count, key, arg)
  for i = 0, count - 1 do
    local set, member, since, keep = KEYS[key + i], ARGV[arg + 3 * i], ARGV[arg + 3 * i + 1], ARGV[arg + 3 * i + 2]
    local worked = since == '' and pcall(redis.call, 'ZREM', set, member)
      or since ~= '' and pcall(enlist, set, member, since, keep)
    if not worked then unlisted = 1 end
  end
end
`;

/** KEYS: sorted sets. Returns the members of each, with their times, as one text. */
export const READ_LISTS = `
local replies = {}
for i = 1, #KEYS do replies[i] = '=' .. table.concat(redis.call('ZRANGE', KEYS[i], 0, -1, 'WITHSCORES'), ' ') end
return replies`;

/**
 * Runs a batch of transactions. Each is applied if its keys hold what it expected, and otherwise told what they hold.
 * KEYS: the witness, then for each transaction its records and its lists.
 * ARGV: the witness expected, then for each transaction: how many records, and how many lists; for each record:
 * expected, value, keep; and for each list: member, since, keep.
 * Returns the witness, a result for each transaction, and `unlisted`.
 */
export const COMPARE_AND_SET = `${PRELUDE}${RELIST}
local replies = { read(KEYS[1]) }
if replies[1] ~= ARGV[1] then return replies end
local key, arg = 1, 2
while arg <= #ARGV do
  local count, lists, values, matches = tonumber(ARGV[arg]), tonumber(ARGV[arg + 1]), {}, true
  arg = arg + 1
  for i = 1, count do
    values[i] = read(KEYS[key + i])
    matches = matches and values[i] == ARGV[arg + 3 * i - 2]
  end
  for i = 1, matches and count or 0 do
    write(KEYS[key + i], ARGV[arg + 3 * i - 1], ARGV[arg + 3 * i], values[i] ~= '')
  end
  if matches then relist(lists, key + count + 1, arg + 3 * count + 1) end
  replies[#replies + 1] = matches and 1 or values
  key, arg = key + count + lists, arg + 3 * (count + lists) + 1
end
replies[#replies + 1] = unlisted
return replies`;

/** KEYS: a witness. ARGV: expected, and its replacement or "". Returns what it holds afterwards. */
export const SWAP = `${PRELUDE}
if read(KEYS[1]) == ARGV[1] then write(KEYS[1], ARGV[2], '', false) end
return read(KEYS[1])`;

/** Managed services forbid CONFIG, and answer INFO. KEYS: any key on the server that is meant. */
export const EVICTION_POLICY = `return string.match(redis.call('INFO', 'memory'), 'maxmemory_policy:(%S+)') or ''`;
