/** The long differential run: node tests/differential/run.js [COUNT] [FIRST SEED] [machine | plant | horizon] */
import { createSolver } from '../../dist/lib/node.js';
import { checkSeed, FAMILIES } from './check.js';

const [count = 50_000, first = 1] = process.argv.slice(2, 4).map(Number);
const chosen = process.argv[4];
const names = Object.keys(FAMILIES).filter((name) => name === (chosen ?? name));
if (names.length === 0) throw new Error(`There is no family "${chosen}".`);
const solver = await createSolver();

/** Returns the number of instances with a fault. */
async function runFamily(name, size) {
  const family = FAMILIES[name];
  const unprovedBy = { branch_and_price: 0, glpk: 0, enumerate: 0 };
  const refusedBy = { glpk: 0, enumerate: 0 };
  const reached = {};
  let faulty = 0;
  let infeasible = 0;
  for (let seed = first; seed < first + size; seed++) {
    const tell = (text) => console.log(`${name}, ${text} (${family.kindOf(seed)})`);
    const found = await checkSeed(solver, seed, family).catch((error) => ({
      faults: [error.message],
      unproved: [],
      refused: [],
      phases: [],
      infeasible: false,
    }));
    found.faults.forEach(tell);
    for (const method of found.unproved) unprovedBy[method]++;
    for (const method of found.refused) refusedBy[method]++;
    for (const phase of found.phases) reached[phase] = (reached[phase] ?? 0) + 1;
    if (found.unproved.includes('branch_and_price'))
      tell(`seed ${seed}: branch_and_price is unproved`);
    faulty += Number(found.faults.length > 0);
    infeasible += Number(found.infeasible);
  }
  console.log(`${name}: ${size} instances, ${infeasible} infeasible, ${faulty} with a fault`);
  console.log('Left unproved:', unprovedBy, 'Refused:', refusedBy, 'Phases reached:', reached);
  return faulty;
}

for (const name of names) {
  const size = chosen ? count : Math.ceil(count * FAMILIES[name].share);
  if ((await runFamily(name, size)) > 0) process.exitCode = 1;
}
