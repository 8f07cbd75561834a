// As `internal`, with what needs Node's `http`. It repeats that entry, so an adapter needs only this one.

export { type BodyHolder, incomingOfNode } from './http/node/request.js';
export { headersByName, recordNodeResponse, sendAnswer } from './http/node/response.js';
export * from './internal.js';
