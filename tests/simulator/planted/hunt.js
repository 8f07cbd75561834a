import { loadProduct } from '../product.js';
import { run } from '../run.js';
import { BUGS } from './bugs.js';
import { modulesWith, withPlanted } from './plant.js';

/** Plants one bug at a time, and tries up to `runs` seeds on each. Resolves to whether all were caught. */
export async function huntPlantedBugs(seeds) {
  // A plant that no longer fits must say so now, and not after minutes.
  for (const bug of BUGS) modulesWith(bug);

  let caught = 0;
  for (const bug of BUGS) {
    const found = await hunt(bug, seeds);
    if (found) caught++;
    const verdict = found ? `seed ${found.seed}, rule "${found.rule}": ${found.message}` : `in ${seeds.runs} runs`;
    console.log(`${found ? 'caught' : 'MISSED'}  ${bug.name}\n        ${verdict}`);
  }
  console.log(`\n${caught} of ${BUGS.length} planted bugs were caught.`);
  return caught === BUGS.length;
}

/** The first seed on which the bug breaks the rule that it should, while the product without it breaks none. */
async function hunt(bug, { seed: first, runs }) {
  const [planted, sound] = [await withPlanted(bug, loadProduct), await loadProduct()];
  for (let seed = first; seed < first + runs; seed++) {
    const { failure } = await run(planted, seed);
    if (failure?.rule === bug.rule && !(await run(sound, seed)).failure) return { seed, ...failure };
  }
  return undefined;
}
