import { afterEach } from '@jest/globals';

/** Returns `own`, which passes a server, store or client through and ends it after the test, last first. */
export function endAfterEach() {
  const owned = [];
  afterEach(async () => {
    for (const each of owned.splice(0).reverse()) await (each.stop ?? each.close ?? each.disconnect).call(each);
  });
  return (thing) => {
    owned.push(thing);
    return thing;
  };
}
