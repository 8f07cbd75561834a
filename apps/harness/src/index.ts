export { freePort } from './ports.js';
export { hasPgBouncer, hasPostgres, type PostgresServer, startPgBouncer, startPostgres } from './postgres.js';
export { type Started, startProcess } from './processes.js';
export { hasRedisServer, type RedisServer, startRedis } from './redis.js';
