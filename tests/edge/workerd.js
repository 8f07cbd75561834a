import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { startProcess } from 'harness';

const { default: WORKERD } = createRequire(import.meta.url)('workerd');

export const pathTo = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Turns `require` of a Node module into an import, as wrangler does under `nodejs_compat`. */
const nodeModules = {
  name: 'node-modules',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[a-z]/ }, ({ path, kind }) => {
      if (!isBuiltin(path)) return undefined;
      const name = path.replace(/^(node:)?/, 'node:');
      return kind === 'require-call' ? { path: name, namespace: 'required' } : { path: name, external: true };
    });
    onLoad({ filter: /./, namespace: 'required' }, ({ path }) => ({
      contents: `import whole from '${path}'; module.exports = whole;`,
    }));
  },
};

/** Bundles with wrangler's export conditions, unless told otherwise. Without `nodejs_compat`, a Node module is an error. */
export async function bundle(entry, { flags = [], ...options } = {}) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    metafile: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'browser'],
    external: ['cloudflare:*'],
    plugins: flags.includes('nodejs_compat') ? [nodeModules] : [],
    logLevel: 'silent',
    ...options,
  });
  return { code: outputFiles[0].text, inputs: Object.keys(metafile.inputs) };
}

/**
 * Runs a Worker in workerd, which lets it reach loopback and nothing else. `objects` binds names to its Durable Object
 * classes, each `{ className, enableSql }`, whose data is in the folder `storage`.
 */
export async function startWorker(entry, options = {}) {
  const { bindings = {}, flags = [], date = '2026-06-01', objects = {}, storage, ...bundling } = options;
  const directory = mkdtempSync(join(tmpdir(), 'ztrv-workerd-'));
  const quoted = JSON.stringify;
  const bound = Object.entries(bindings).map(([name, value]) =>
    typeof value === 'string'
      ? `(name = ${quoted(name)}, text = ${quoted(value)})`
      : `(name = ${quoted(name)}, json = ${quoted(quoted(value))})`,
  );
  const classes = Object.entries(objects).map(([name, { className, enableSql = true }]) => {
    bound.push(`(name = ${quoted(name)}, durableObjectNamespace = ${quoted(className)})`);
    return `(className = ${quoted(className)}, uniqueKey = ${quoted(className)}, enableSql = ${enableSql})`;
  });
  const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (
          modules = [(name = "worker.js", esModule = embed "worker.js")],
          compatibilityDate = ${quoted(date)},
          compatibilityFlags = ${quoted(flags)},
          bindings = [${bound.join()}],
          durableObjectNamespaces = [${classes.join()}],
          durableObjectStorage = (${storage ? 'localDisk = "storage"' : 'none = void'}),
        )),
        ${storage ? `(name = "storage", disk = (path = ${quoted(storage)}, writable = true)),` : ''}
        (name = "internet", network = (allow = ["local"])),
      ],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    );`;

  try {
    writeFileSync(join(directory, 'worker.js'), (await bundle(entry, { flags, ...bundling })).code);
    writeFileSync(join(directory, 'config.capnp'), config);
    const args = ['serve', join(directory, 'config.capnp'), '--control-fd=1', '--verbose'];
    const { match, output, stop } = await startProcess(WORKERD, args, { ready: /"event":"listen".*"port":(\d+)\D/ });
    return { url: `http://127.0.0.1:${match[1]}`, output, stop };
  } finally {
    rmSync(directory, { recursive: true });
  }
}

/** What workerd says when a request uses another's I/O object, or waits on a promise that died with another. */
export const CROSSING = /different request|code had hung|never generate a response/i;
