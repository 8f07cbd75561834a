export { NO_SUCH_ROUTE, problemOf } from './errors.js';
export { openShop, type Shop } from './shop.js';
export { redisTables } from './tables.js';
