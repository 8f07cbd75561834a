import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { ENTRY_POINTS, PACKAGES } from '../packages.js';

/** The bundler begins the code of each source file with a comment that names it. */
const SOURCE_FILE = /^(?=\/\/ src\/)/m;

/** The built modules of core and the agent, by path, with a bug's edits. It throws unless each edit fits one place. */
export function modulesWith({ name, edits }) {
  const sections = builtSections();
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

/** It follows the imports, since a build from the cache leaves the chunks of earlier builds beside its own. */
function builtSections() {
  const sections = [];
  const paths = new Set(ENTRY_POINTS);
  for (const path of paths) {
    const text = readFileSync(join(PACKAGES, path), 'utf8');
    for (const [, file] of text.matchAll(/"\.\/([\w-]+\.js)";$/gm)) paths.add(posix.join(path, '..', file));
    for (const code of text.split(SOURCE_FILE)) {
      sections.push({ path, code, source: `${path.split('/')[0]}/${/^\/\/ src\/(\S+)/.exec(code)?.[1]}` });
    }
  }
  return sections;
}
