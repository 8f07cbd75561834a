// For the command, which is released in step with this package. It may change in any release.
export { readAddress } from './dial/address.js';
export { allBuckets, listKey } from './layout.js';
