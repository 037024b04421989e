/** General solvers, each on a model as LP text. Writing the model is not timed. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import loadHighs from 'highs';
import { FORMS, peerModel } from './peer-model.js';

const GAP = 1e-7;
const highs = await loadHighs();

const isOnPath = (command, flag) => spawnSync(command, [flag]).status === 0;

export async function timed(work) {
  const start = performance.now();
  const value = await work();
  return { value, seconds: (performance.now() - start) / 1000 };
}

/** The first proof wins, so a later form gets no longer than an earlier proof took. */
export async function onBetterForm(solve, instance, limit) {
  let best;
  for (const form of Object.keys(FORMS)) {
    const run = await solve(peerModel(instance, form), best?.proved ? best.seconds : limit);
    const sooner = run.proved && (!best?.proved || run.seconds < best.seconds);
    if (!best || sooner || (!best.proved && run.total < best.total)) best = run;
  }
  return best;
}

async function wasmHighs(model, time_limit) {
  const options = { time_limit, mip_rel_gap: GAP, output_flag: false };
  const { value, seconds } = await timed(() => highs.solve(model, options));
  return { seconds, proved: value.Status === 'Optimal', total: value.ObjectiveValue || Infinity };
}

/** Its time includes starting the process. It is killed if it runs far past its limit. */
async function runNative(command, argumentsFor, model, limit) {
  const folder = mkdtempSync(join(tmpdir(), 'lotmaint-bench-'));
  const file = join(folder, 'model.lp');
  writeFileSync(file, model);
  const timeout = Math.ceil(2000 * limit + 1000);
  const settings = { cwd: folder, encoding: 'utf8', timeout, killSignal: 'SIGKILL' };
  const args = argumentsFor(file, folder).map(String);
  const run = await timed(() => spawnSync(command, args, settings).stdout);
  rmSync(folder, { recursive: true });
  return run;
}

const numberAfter = (label, output) =>
  Number(new RegExp(`${label}\\s+([-\\d.e+]+)`).exec(output)?.[1] ?? Infinity);

async function cbc(model, limit) {
  const argumentsFor = (file) => [file, '-ratio', GAP, '-sec', limit, '-solve'];
  const { value, seconds } = await runNative('cbc', argumentsFor, model, limit);
  const proved = value.includes('Optimal solution found');
  return { seconds, proved, total: numberAfter('Objective value:', value) };
}

async function scip(model, limit) {
  const commands = (file) => `set limits gap ${GAP} set limits time ${limit} read ${file} optimize`;
  const argumentsFor = (file) => ['-c', `${commands(file)} quit`];
  const { value, seconds } = await runNative('scip', argumentsFor, model, limit);
  const proved = /optimal solution found|gap limit reached/.test(value);
  const total = numberAfter('Primal Bound\\s+:', value);
  return { seconds, proved, total: total < 1e20 ? total : Infinity };
}

async function nativeHighs(model, limit) {
  const argumentsFor = (file, folder) => {
    const options = join(folder, 'options.txt');
    writeFileSync(options, `mip_rel_gap = ${GAP}\nthreads = 1\ntime_limit = ${limit}\n`);
    return ['--options_file', options, file];
  };
  const { value, seconds } = await runNative('highs', argumentsFor, model, limit);
  const proved = /Status\s+Optimal/.test(value);
  return { seconds, proved, total: numberAfter('Primal bound', value) };
}

/** Those that are on the PATH. Each takes a model and a limit, and uses one thread. */
export const NATIVE = {
  ...(isOnPath('highs', '--version') && { HiGHS: nativeHighs }),
  ...(isOnPath('scip', '--version') && { SCIP: scip }),
};

/** HiGHS as wasm stands in where there is no native one. */
export const GENERAL = {
  ...(!NATIVE.HiGHS && { 'HiGHS (wasm)': wasmHighs }),
  ...NATIVE,
  ...(isOnPath('cbc', '-quit') && { CBC: cbc }),
};
