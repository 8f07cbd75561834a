// For the other packages of this repository, which are released in step with core. It may change in any release.

export { platform } from '#platform';
export { REQUEST_ALGORITHMS, requiredComponents, signatureBase } from './agents/signature-base.js';
export type { Answer, HeaderList } from './answer.js';
export * as is from './config/readers.js';
export { attributeOf, attributesIn, DEFAULT_ATTRIBUTES } from './context.js';
export { decodeUtf8, encodeUtf8 } from './encoding/bytes.js';
export { hashJson, sha256 } from './encoding/hash.js';
export { isObject, isText, type JsonObject } from './encoding/json.js';
export { createEngine, type Engine } from './engine.js';
export { ZTRV_MANDATE_TYPE } from './formats/ztrv.js';
export { isJsonType } from './http/body.js';
export { bodyOf, incomingOf, recordResponse } from './http/fetch.js';
export { guard } from './http/guard.js';
export type { Incoming, ReceivedBody } from './http/incoming.js';
export type { Algorithm, PrivateJwk, PublicJwk } from './keys/jwk.js';
export { importPublicKey } from './keys/public-key.js';
export { type Signer, signerOf, signJws } from './keys/signer.js';
export { visitOf } from './ledger/visit.js';
export { isRefusalCode } from './refusal.js';
export type { Outcome, Snapshot, StoreUser, Transaction, Values, Write } from './store/store.js';
export { backgroundTimer, sleep, within } from './timers.js';
export { verifierOf } from './verifier.js';
