import { COUNTER } from './counter-script.js';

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

/** Spreads ARGV[3], whose words each end in a space. A "*" stands for the next of the arguments that follow it. */
const SPREAD_WORDS = `
local given, taken = ARGV, 3
local ARGV = { given[1], given[2] }
for word in string.gmatch(given[3], '(%S*) ') do
  if word == '*' then
    taken = taken + 1
    word = given[taken]
  end
  ARGV[#ARGV + 1] = word
end
`;

/**
 * Runs a batch of transactions. Each is applied if its keys hold what it expected, and otherwise told what they hold.
 * KEYS: the witness and its counter, then for each transaction its records and its lists.
 * ARGV, once spread: the counter's question, and the witness expected; then for each transaction: how many records, how
 * many lists, and "1" for a claim; for each record: expected, value, keep; and for each list: member, since, keep.
 * Returns the witness, the counter's reading, a result for each transaction, and `unlisted`. After a loss it runs none,
 * and returns only the first two.
 */
export const COMPARE_AND_SET = `${SPREAD_WORDS}${PRELUDE}${RELIST}${COUNTER}
local replies = { read(KEYS[1]), reading }
if replies[1] ~= ARGV[2] or behind then return replies end
local key, arg, claimed = 2, 3, false
while arg <= #ARGV do
  local count, lists, claims = tonumber(ARGV[arg]), tonumber(ARGV[arg + 1]), ARGV[arg + 2] == '1'
  local values, matches = {}, true
  arg = arg + 2
  for i = 1, count do
    values[i] = read(KEYS[key + i])
    matches = matches and values[i] == ARGV[arg + 3 * i - 2]
  end
  for i = 1, matches and count or 0 do
    write(KEYS[key + i], ARGV[arg + 3 * i - 1], ARGV[arg + 3 * i], values[i] ~= '')
  end
  if matches then relist(lists, key + count + 1, arg + 3 * count + 1) end
  claimed = claimed or matches and claims
  replies[#replies + 1] = matches and 1 or values
  key, arg = key + count + lists, arg + 3 * (count + lists) + 1
end
if claimed then advance() end
replies[2] = reading
replies[#replies + 1] = unlisted
return replies`;

/** KEYS: a witness and its counter. ARGV: the counter's question. Returns the witness, and the counter's reading. */
export const CHECK = `${PRELUDE}${COUNTER}
return { read(KEYS[1]), reading }`;

/** KEYS: a witness. ARGV: expected, and its replacement. Returns what it holds afterwards. */
export const SWAP = `${PRELUDE}
if read(KEYS[1]) == ARGV[1] then write(KEYS[1], ARGV[2], '', false) end
return read(KEYS[1])`;

/**
 * Managed services forbid CONFIG, and answer some of INFO. KEYS: any key on the server that is meant.
 * Returns the eviction policy and whether there is an append-only file, each empty where Redis does not say.
 */
export const SETTINGS = `
local function field(section, name)
  local info = redis.pcall('INFO', section)
  return type(info) == 'string' and string.match(info, name .. ':(%S+)') or ''
end
return '=' .. field('memory', 'maxmemory_policy') .. ' ' .. field('persistence', 'aof_enabled')`;
