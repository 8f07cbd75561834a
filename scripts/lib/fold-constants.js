import { minify } from 'terser';

/**
 * Puts the values of constants where they are used. A user's bundler cannot: it sees them as variables, and their names
 * cost a Worker about 1% of its size. Nothing is renamed, so that stack traces stay readable.
 */
export async function foldConstants(source) {
  const { code } = await minify(source, {
    module: true,
    ecma: 2022,
    mangle: false,
    compress: {
      defaults: false,
      evaluate: true,
      reduce_vars: true,
      unused: true,
      passes: 2,
      global_defs: { '@Number.POSITIVE_INFINITY': 'Infinity', '@Number.NEGATIVE_INFINITY': '-Infinity' },
      // It is a variable so that bundlers do not look for the module that it names.
      top_retain: ['SOCKETS_MODULE'],
    },
    format: { beautify: true, indent_level: 2, comments: 'all', preserve_annotations: true },
  });
  return `${code}\n`;
}
