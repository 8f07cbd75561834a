import { blocksIn } from '../../../tests/docs/pages.js';

const samples = blocksIn('docs/guides/ucp.md').map(({ code }) => code);

/** Runs the guide's sample that has `marker`, with these names in place of its imports, and returns one of its own. */
export function runSample(marker, wanted, names) {
  const code = samples.find((sample) => sample.includes(marker)).replace(/^import .*$/gm, '');
  return new Function(...Object.keys(names), `${code}\nreturn ${wanted};`)(...Object.values(names));
}
