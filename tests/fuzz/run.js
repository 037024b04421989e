/** Fuzzes the readers of tables and the link decoder: node tests/fuzz/run.js [SECONDS] [FIRST SEED] */
import * as tables from '../../dist/lib/node-tables.js';
import * as links from '../../dist/lib/node.js';
import { checkSeed } from './check.js';

const [seconds = 300, first = 1] = process.argv.slice(2).map(Number);
const end = Date.now() + 1000 * seconds;
const faults = new Set();
let seed = first;
for (; Date.now() < end; seed++) {
  try {
    await checkSeed({ tables, links }, seed);
  } catch (error) {
    const kind = error.stack.split('\n').slice(1, 4).join();
    if (!faults.has(kind)) console.log(`seed ${seed}:`, error.stack, error.options ?? '');
    faults.add(kind);
  }
}
console.log(`${seed - first} rounds, ${faults.size} kinds of fault`);
process.exitCode = faults.size > 0 ? 1 : 0;
