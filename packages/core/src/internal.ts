// For the agent and the command, which are released in step with core. It may change in any release.

export { platform } from '#platform';
export { REQUEST_ALGORITHMS, requiredComponents, signatureBase } from './agent-auth/signature-base.js';
export { verifierOf } from './api/verifier.js';
export { resolveContext } from './checks/resolve-context.js';
export { readVariable } from './config/environment.js';
export { hashJson, sha256 } from './encoding/hash.js';
export { parseJws } from './encoding/jws.js';
export { directSubmission } from './engine/direct-submission.js';
export { createEngine, type Engine } from './engine/engine.js';
export { parseSdJwt } from './formats/ap2/sd-jwt.js';
export { ZTRV_MANDATE_TYPE } from './formats/ztrv.js';
export { isJsonType, tooLarge } from './http/body.js';
export { guardRequest } from './http/guard.js';
export { publicOriginOf } from './http/origin.js';
export { importPublicKey } from './keys/public-key.js';
export { signerOf, signJws } from './keys/signer.js';
export { newAttempt, undoAttempt } from './ledger/attempt.js';
export { attributeOf, attributesIn } from './model/context.js';
export { ALGORITHMS, type Algorithm } from './model/jwk.js';
export type { PublicKey } from './model/keys.js';
export { DEFAULT_LIMITS } from './model/limits.js';
export { isRefusalCode } from './model/refusal.js';
export { decodeUtf8, encodeUtf8 } from './support/bytes.js';
export * as is from './support/readers.js';
export { isObject, isText, type JsonObject } from './support/values.js';
export { DURATION_BUCKETS, outcomeOf, STAGES } from './telemetry/decision-event.js';
