export { NO_SUCH_ROUTE, problemOf } from './errors.js';
export { openShop, type Shop } from './shop.js';
export { memoryTables, redisTables, type Tables } from './tables.js';
