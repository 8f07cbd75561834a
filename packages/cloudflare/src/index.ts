/**
 * The store on a Cloudflare Durable Object.
 *
 * @module @ztrv/cloudflare
 */
export { ZtrvRecords } from './object/ztrv-records.js';
export type { DurableObjectStoreOptions } from './options.js';
export { durableObjectStore } from './store.js';
