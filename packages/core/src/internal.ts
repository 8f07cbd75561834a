// For the other packages of this repository, which are released in step with core. It may change in any release.
import { callback, count, listOf, oneOf, optional, shape, text, withDefault } from './config/readers.js';

export { digestSync, platform } from '#platform';
export { REQUEST_ALGORITHMS, requiredComponents, signatureBase } from './agents/signature-base.js';
export type { Answer, HeaderList } from './answer.js';
export { readVariable } from './config/environment.js';
export { DEFAULT_LIMITS } from './config/limits.js';
export type { Reader } from './config/readers.js';
export { attributeOf, attributesIn, resolveContext } from './context.js';
export { directSubmission } from './direct.js';
export { concatBytes, decodeUtf8, encodeUtf8 } from './encoding/bytes.js';
export { canonicalJson } from './encoding/canonical-json.js';
export { hashJson, sha256 } from './encoding/hash.js';
export { isObject, isText, type JsonObject } from './encoding/json.js';
export { parseJws } from './encoding/jws.js';
export { createEngine, type Engine } from './engine.js';
export { parseSdJwt } from './formats/ap2/sd-jwt.js';
export { ZTRV_MANDATE_TYPE } from './formats/ztrv.js';
export { isJsonType, tooLarge } from './http/body.js';
export { bodyOf, incomingOf, recordResponse } from './http/fetch.js';
export { guard } from './http/guard.js';
export type { Incoming, ReceivedBody } from './http/incoming.js';
export { publicOriginOf } from './http/origin.js';
export { ALGORITHMS, type Algorithm } from './keys/jwk.js';
export { type ImportedKey, importPublicKey } from './keys/public-key.js';
export { signerOf, signJws } from './keys/signer.js';
export type { Recorder } from './ledger/answers.js';
export { newVisit, undoVisit, visitOf } from './ledger/visit.js';
export { isRefusalCode, Refused } from './refusal.js';
export type { Outcome, StoreUser, Transaction, Values, Write } from './store/store.js';
export { backgroundTimer, sleep, within } from './timers.js';
export { DURATION_BUCKETS, outcomeOf, STAGES } from './trace.js';
export { verifierOf } from './verifier.js';

// Not `export * as`, which a bundler keeps whether or not it is used.
export const is = { callback, count, listOf, oneOf, optional, shape, text, withDefault };
