/** What the solver's benchmarks share: their flags, a timed solve, and tables. */
import { readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { createSolver } from '../../dist/lib/node.js';
import { timed } from './peers.js';

export const { values: flags } = parseArgs({
  strict: false,
  options: {
    only: { type: 'string' },
    cases: { type: 'string' },
    plot: { type: 'string' },
    release: { type: 'string' },
  },
});

// The library keeps its wasm memory to itself, so this notes each instance as it starts.
let memory;
const instantiate = WebAssembly.instantiate;
WebAssembly.instantiate = async (...args) => {
  const started = await instantiate(...args);
  memory = Object.values(started.exports ?? {}).find(
    (value) => value instanceof WebAssembly.Memory,
  );
  return started;
};
export const megabytes = () => `${(memory.buffer.byteLength / 2 ** 20).toFixed(0)} MB`;

const solver = await createSolver();
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const digits = (value) => Number(value.toPrecision(3)).toLocaleString('en-US');
export const time = (seconds) =>
  seconds < 1 ? `${digits(1000 * seconds)} ms` : `${digits(seconds)} s`;
export const percent = (share) =>
  Number.isFinite(share) ? `${(100 * share).toFixed(3)}%` : 'no plan';
export const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

export function table(title, ...head) {
  console.log(`\n### ${title}\n`);
  row(...head);
  row(...head.map(() => '---'));
}

export async function ours(instance, options, using = solver) {
  const { value, seconds } = await timed(() => using.solve(instance, options));
  return {
    ...value,
    seconds,
    proved: ['optimal', 'infeasible'].includes(value.status),
    total: value.cost?.total,
  };
}

/** The geometric mean. Where a run hit its limit, the true figure is more than the one shown. */
export const summary = (runs) => ({
  seconds: geometricMean(runs.map(({ seconds }) => seconds)),
  more: runs.every(({ proved }) => proved) ? '' : '> ',
});

export const extraCases = () =>
  flags.cases ? readFileSync(flags.cases, 'utf8').trim().split('\n').map(JSON.parse) : [];

export async function runSections(sections) {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}`);
  for (const [name, section] of Object.entries(sections)) {
    if (!flags.only || flags.only.split(',').includes(name)) await section();
  }
}
