/**
 * The solver through the library, JSON included, beside HiGHS, SCIP, CBC and our GLPK method.
 *
 *   --only experiment,proofs,gaps,scale,growth,steady
 *   --cases FILE   more cases for `gaps`, as JSON Lines
 *   --plot FILE    saves the performance profile of `proofs`, as SVG
 *   --no-peers     our default method alone
 */
import { statSync, writeFileSync } from 'node:fs';
import { createSolver } from '../dist/lib/node.js';
import { casesOf } from '../tests/lib/cases.js';
import {
  digits,
  extraCases,
  flags,
  megabytes,
  ours,
  percent,
  row,
  runSections,
  summary,
  table,
  time,
} from './support/measure.js';
import { peerModel } from './support/peer-model.js';
import { GENERAL, NATIVE, onBetterForm, timed } from './support/peers.js';
import { plant, setupPlant } from './support/plants.js';
import { profile } from './support/profile.js';

const PROOF_LIMIT = 30;
const wanted = (peers) => (flags['no-peers'] ? [] : peers);
const PEERS = wanted([
  ...Object.entries(GENERAL).map(([name, solve]) => [name, onBetterForm.bind(null, solve)]),
  ['our GLPK', (instance, time_limit) => ours(instance, { method: 'glpk', time_limit })],
]);
const PEER_NAMES = PEERS.map(([name]) => name);

function checked(name, peer, own) {
  const dearer = peer.proved && own.proved && peer.total > own.total * (1 + 1e-6);
  if (dearer || peer.total < own.lower_bound * (1 - 1e-6)) {
    throw new Error(`${name} has ${peer.total}, and we have ${own.total}`);
  }
  return peer;
}

/** One solver at a time over all instances, so that none runs in the wake of another's process. */
async function raceAll(instances, limit) {
  const races = [];
  for (const instance of instances) {
    races.push({ instance, own: await ours(instance, { time_limit: limit }), peers: [] });
  }
  for (const [name, solve] of PEERS) {
    for (const { instance, own, peers } of races) {
      peers.push(checked(name, await solve(instance, limit), own));
    }
  }
  return races;
}

function proofRow(label, races) {
  const own = summary(races.map((run) => run.own));
  const peers = PEERS.map((_, i) => summary(races.map((run) => run.peers[i])));
  row(
    label,
    own.more + time(own.seconds),
    ...peers.map(
      ({ seconds, more }) => `${more}${time(seconds)} (${digits(seconds / own.seconds)}x)`,
    ),
  );
}

async function experiment() {
  table('The experiment: time to a proof', 'cases', 'lotmaint', ...PEER_NAMES);
  const instances = casesOf('experiment').map(({ instance }) => instance);
  await raceAll(instances.slice(0, 5), 10); // Warms the JITs.
  proofRow(`experiment, all ${instances.length}`, await raceAll(instances, 10));
}

/** On each case, the quicker of the native solvers. */
function betterNative(races) {
  const natives = Object.keys(NATIVE).map((name) => PEER_NAMES.indexOf(name));
  return races.map(
    ({ peers }) => natives.map((i) => peers[i]).sort((a, b) => a.seconds - b.seconds)[0],
  );
}

async function proofs() {
  table(`Time to a proof, with a limit of ${PROOF_LIMIT} s`, 'cases', 'lotmaint', ...PEER_NAMES);
  const cases = casesOf('medium');
  const races = await raceAll(
    cases.map(({ instance }) => instance),
    PROOF_LIMIT,
  );
  races.forEach((race, i) => proofRow(cases[i].id, [race]));
  proofRow(`medium, all ${races.length}`, races);
  const own = races.map((race) => race.own);
  if (wanted(Object.keys(NATIVE)).length > 1) {
    const { seconds, more } = summary(betterNative(races));
    const ratio = digits(seconds / summary(own).seconds);
    console.log(`\nThe better of HiGHS and SCIP on each case: ${more}${time(seconds)} (${ratio}x)`);
  }
  const peers = PEER_NAMES.map((name, i) => [name, races.map((race) => race.peers[i])]);
  if (flags.plot)
    writeFileSync(flags.plot, profile({ lotmaint: own, ...Object.fromEntries(peers) }));
}

async function gaps() {
  const peers = wanted(Object.entries(NATIVE));
  const head = ['case', 'against best known', 'proved gap', 'time'];
  table('After at most 5 s', ...head, ...peers.map(([name]) => `${name}'s plan against ours`));
  const extra = extraCases().filter(({ instance }) => !instance.machines);
  const fresh = [
    { id: 'fresh-setups-20x20', instance: setupPlant(20, 20, 1, 0.85) },
    ...[2, 3].flatMap((products) =>
      [1, 2, 3].map((seed) => ({
        id: `fresh-${products}x52-${seed}`,
        instance: plant(products, 52, seed),
      })),
    ),
  ];
  const stored = [...casesOf('large'), ...casesOf('long')];
  for (const known of [...stored, ...fresh, ...extra]) {
    const { id, instance, best_known } = known;
    const own = await ours(instance, { time_limit: 5 });
    const cells = [];
    const races = stored.includes(known) && instance.products.every((p) => !p.capacity_use);
    for (const [name, solve] of races ? peers : []) {
      const peer = checked(name, await solve(peerModel(instance, 'facility location'), 5), own);
      cells.push(percent(peer.total / own.total - 1));
    }
    const against = best_known ? percent(own.total / best_known - 1) : '';
    row(id, against, percent(own.gap), time(own.seconds), ...cells);
  }
}

async function scale() {
  table('At the limits of the format', 'case', 'limit', 'time', 'proved gap', 'memory');
  for (const { id, instance } of casesOf('scale')) {
    for (const time_limit of [0.1, 0.9, 10]) {
      const { seconds, gap } = await ours(instance, { time_limit }, await createSolver());
      row(id, time(time_limit), time(seconds), percent(gap), megabytes());
    }
  }
}

async function growth() {
  const title = 'Growth: time to a proved gap of 1%, over five fresh plants';
  table(title, 'size', 'time', 'against the first', 'memory');
  let base;
  for (const size of ['20 x 24', '200 x 24', '20 x 240']) {
    const [products, periods] = size.split(' x ').map(Number);
    const own = await createSolver();
    const runs = [];
    for (const seed of [1, 2, 3, 4, 5]) {
      runs.push(await ours(plant(products, periods, seed), { gap: 0.01 }, own));
    }
    const { seconds, more } = summary(runs);
    base ??= seconds;
    row(size, more + time(seconds), `${digits(seconds / base)}x`, megabytes());
  }
}

async function steady() {
  table('The example, stops and memory', 'figure', 'measured');
  const [{ instance }] = casesOf('paper');
  const own = await createSolver();
  await own.solve(instance);
  const before = megabytes();
  const { seconds } = await timed(async () => {
    for (let i = 0; i < 10_000; i++) await own.solve(instance);
  });
  row('one solve, mean of 10,000', time(seconds / 10_000));
  row('wasm memory before and after those', `${before}, ${megabytes()}`);
  row('one solve with glpk', time((await ours(instance, { method: 'glpk' })).seconds));

  let slowest = 0;
  for (const method of ['auto', 'glpk']) {
    for (const hard of [casesOf('large').at(-1), ...casesOf('scale')]) {
      const run = await ours(hard.instance, { method, signal: AbortSignal.timeout(500) });
      slowest = Math.max(slowest, run.seconds - 0.5);
    }
  }
  row('slowest answer to a stop, up to the largest cases', time(slowest));
  await ours(casesOf('large').at(-1).instance, { time_limit: 60 }, await createSolver());
  row('wasm memory after 60 s on 30 x 52', megabytes());
  const wasm = new URL('../build/core/lotmaint-core.wasm', import.meta.url);
  row('the wasm file', `${digits(statSync(wasm).size / 1000)} kB`);
}

await runSections({ experiment, proofs, gaps, scale, growth, steady });
