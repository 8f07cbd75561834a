// Node's module hooks for a test file, which is imported with a query that names the copy that it belongs to.

let sandbox;

export function initialize(url) {
  sandbox = url;
}

export async function resolve(specifier, context, next) {
  const [query, copy] = context.parentURL?.match(/(\?copy=\d+)(&file=\d+)?$/) ?? [];
  if (!query) return next(specifier, context);
  if (specifier === '@jest/globals') return next(new URL('jest-globals.js', import.meta.url).href, context);

  const [isCore, entry = 'index'] = specifier.match(/^@ztrv\/core(?:\/(\w+))?$/) ?? [];
  const wanted = isCore ? new URL(`packages/core/dist/esm/${entry}.js`, sandbox).href : specifier;
  // A package's tests borrow their tools from tests/, as they do under Jest.
  const found = await next(wanted, context).catch(() => next(wanted, { parentURL: new URL('tests/', sandbox).href }));
  if (!found.url.startsWith('file:') || found.url.includes('/node_modules/')) return found;
  // Test files share the packages. Each has its own helpers, which may add hooks to it.
  return { ...found, url: found.url + (found.url.includes('/dist/') ? copy : query) };
}
