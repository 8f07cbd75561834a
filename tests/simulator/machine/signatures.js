// Most requests repeat a mandate that has been checked before, and every process imports the same few keys. Both are
// pure, and the costliest things that a run does, so their results are remembered. Each is still really done once.
import crypto from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';

const MOST_VERDICTS = 1000;
const { createPublicKey, verify } = crypto;
const keys = new Map();
const verdicts = new WeakMap();

function remembered(results, name, work) {
  if (!results.has(name)) results.set(name, work());
  return results.get(name);
}

crypto.createPublicKey = (given) =>
  given.format === 'jwk'
    ? remembered(keys, JSON.stringify(given.key), () => createPublicKey(given))
    : createPublicKey(given);

crypto.verify = (algorithm, data, key, signature) => {
  const ofKey = remembered(verdicts, key.key ?? key, () => new Map());
  if (ofKey.size > MOST_VERDICTS) ofKey.clear();
  const name = `${signature.toString('base64')} ${data.toString('latin1')}`;
  return remembered(ofKey, name, () => verify(algorithm, data, key, signature));
};
syncBuiltinESMExports();
