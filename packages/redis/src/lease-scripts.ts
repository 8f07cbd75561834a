import { PRELUDE } from './scripts.js';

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

/** Then for each record: value, keep. Without its leases it writes nothing, and succeeds only if it has run before. */
export const COMMIT = `${PRELUDE}
local holds, written = true, true
for i = 2, #KEYS, 2 do
  holds = holds and redis.call('GET', KEYS[i + 1]) == ARGV[1]
  written = written and (ARGV[i] == '' or read(KEYS[i]) == ARGV[i])
end
if not holds then return written and 1 or 0 end
for i = 2, #KEYS, 2 do write(KEYS[i], ARGV[i], ARGV[i + 1], true) end
for i = 3, #KEYS, 2 do redis.call('DEL', KEYS[i]) end
return 1`;

export const UNRESERVE = `
for i = 3, #KEYS, 2 do
  if redis.call('GET', KEYS[i]) == ARGV[1] then redis.call('DEL', KEYS[i]) end
end
return 1`;
