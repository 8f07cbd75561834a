export { freePort } from './ports.js';
export { type Started, startProcess } from './processes.js';
export { hasRedisServer, type RedisServer, startRedis } from './redis.js';
