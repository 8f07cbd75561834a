import { PRELUDE, RELIST } from './scripts.js';

// The Lua that only a Cluster needs. All three take the same KEYS: a bucket's witness, then each record and its lease.
// ARGV[1] names the holder.

/** ARGV[2]: the lease's milliseconds. Returns the witness and the records, or nothing if another holds a lease. */
export const RESERVE = `${PRELUDE}
for i = 3, #KEYS, 2 do
  local holder = redis.call('GET', KEYS[i])
  if holder and holder ~= ARGV[1] then return {} end
end
local replies = { read(KEYS[1]) }
for i = 2, #KEYS, 2 do
  redis.call('SET', KEYS[i + 1], ARGV[1], 'PX', ARGV[2])
  replies[#replies + 1] = read(KEYS[i])
end
return replies`;

/**
 * The lists that change follow in KEYS. ARGV[2] is how many; then come for each record: value, keep; and for each list:
 * member, since, keep. Without its leases it writes nothing, and succeeds only if it has run before.
 * Returns 0 if it failed, and otherwise 1 more than `unlisted`.
 */
export const COMMIT = `${PRELUDE}${RELIST}
local lists, holds, written = tonumber(ARGV[2]), true, true
local last = #KEYS - lists
for i = 2, last, 2 do
  holds = holds and redis.call('GET', KEYS[i + 1]) == ARGV[1]
  written = written and (ARGV[i + 1] == '' or read(KEYS[i]) == ARGV[i + 1])
end
if not holds then return written and 1 or 0 end
for i = 2, last, 2 do write(KEYS[i], ARGV[i + 1], ARGV[i + 2], true) end
relist(lists, last + 1, last + 2)
for i = 3, last, 2 do redis.call('DEL', KEYS[i]) end
return 1 + unlisted`;

export const UNRESERVE = `
for i = 3, #KEYS, 2 do
  if redis.call('GET', KEYS[i]) == ARGV[1] then redis.call('DEL', KEYS[i]) end
end
return 1`;
