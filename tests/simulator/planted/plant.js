import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const PACKAGES = join(import.meta.dirname, '../../../packages');

/** The bundler begins the code of each source file with a comment that names it. */
const SOURCE_FILE = /^(?=\/\/ src\/)/m;

/** The built modules of core and the agent, by path, with a bug's edits. It throws unless each edit fits one place. */
export function modulesWith({ name, edits }) {
  const sections = ['core', 'agent'].flatMap(sectionsOf);
  for (const [source, from, to] of edits) {
    const own = sections.filter((section) => section.source === source);
    const places = own.reduce((count, { code }) => count + code.split(from).length - 1, 0);
    if (places !== 1) {
      throw new Error(`The bug "${name}" cannot be planted: the build of ${source} has \`${from}\` ${places} times.`);
    }
    for (const section of own) section.code = section.code.replace(from, () => to);
  }

  const modules = new Map();
  for (const { path, code } of sections) modules.set(path, (modules.get(path) ?? '') + code);
  return modules;
}

/** Hands `use` a copy of the packages that has the bug, and removes it afterwards. */
export async function withPlanted(bug, use) {
  const modules = modulesWith(bug);
  const copy = mkdtempSync(join(tmpdir(), 'ztrv-planted-'));
  try {
    writeFileSync(join(copy, 'package.json'), '{ "type": "module" }');
    for (const name of ['core', 'agent']) {
      mkdirSync(join(copy, name, 'dist/esm'), { recursive: true });
      symlinkSync(join(PACKAGES, name, 'node_modules'), join(copy, name, 'node_modules'), 'junction');
    }
    for (const [path, code] of modules) writeFileSync(join(copy, path), code);
    return await use(copy);
  } finally {
    rmSync(copy, { recursive: true });
  }
}

function sectionsOf(name) {
  const files = readdirSync(join(PACKAGES, name, 'dist/esm')).filter((file) => file.endsWith('.js'));
  return files.flatMap((file) => {
    const path = join(name, 'dist/esm', file);
    const codes = readFileSync(join(PACKAGES, path), 'utf8').split(SOURCE_FILE);
    return codes.map((code) => ({ path, code, source: `${name}/${/^\/\/ src\/(\S+)/.exec(code)?.[1]}` }));
  });
}
