/**
 * Plants through the library, beside native HiGHS where it is on the PATH.
 *
 *   --only small-plants,sized-plants,hard-plants,large-plants,machine-growth
 *   --cases FILE   more cases for `sized-plants`, as JSON Lines
 *   --no-peers     our default method alone
 */
import { createSolver, InputError } from '../dist/lib/node.js';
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
import { NATIVE, timed } from './support/peers.js';
import { lines, overtimePlant, servicedLine } from './support/plants.js';

const PEER_LIMIT = 10;
const exporter = await createSolver();

async function small() {
  table('Small plants: time to a proof, under three policies', 'cases', 'mean', 'slowest');
  for (const file of ['machines', 'maintenance', 'rules']) {
    const runs = [];
    for (const { instance, total } of casesOf(file)) {
      for (const policy of Object.keys(total)) runs.push(await ours(instance, { policy }));
    }
    const { seconds, more } = summary(runs);
    row(file, more + time(seconds), time(Math.max(...runs.map((run) => run.seconds))));
  }
}

async function peerCells(instance, own) {
  let model;
  try {
    model = await exporter.exportModel(instance, 'lp');
  } catch (error) {
    if (error instanceof InputError) return ['no linear model', ''];
    throw error;
  }
  const peer = await NATIVE.HiGHS(model, PEER_LIMIT);
  if (peer.total < own.lower_bound * (1 - 1e-6)) {
    throw new Error(`HiGHS has ${peer.total}, below our bound of ${own.lower_bound}`);
  }
  const ratio = own.proved ? ` (${digits(peer.seconds / own.seconds)}x)` : '';
  return [
    (peer.proved ? '' : '> ') + time(peer.seconds) + ratio,
    percent(peer.total / own.total - 1),
  ];
}

async function sized() {
  const racing = NATIVE.HiGHS && !flags['no-peers'];
  const head = ['case', 'against best known', 'proved gap', 'time'];
  table(
    'Larger plants, after at most 5 s',
    ...head,
    ...(racing ? ['HiGHS', 'its plan against ours'] : []),
  );
  const cases = [
    ...['machines-sized', 'maintenance-sized', 'rules-sized'].flatMap(casesOf),
    ...[1, 2, 3].map((seed) => ({
      id: `overtime-20x12-${seed}`,
      instance: overtimePlant(20, 12, seed),
    })),
    ...extraCases().filter(({ instance }) => instance.machines),
  ];
  for (const { id, instance, best_known } of cases) {
    const own = await ours(instance, { time_limit: 5 });
    const peer = racing ? await peerCells(instance, own) : [];
    row(
      id,
      best_known ? percent(own.total / best_known - 1) : '',
      percent(own.gap),
      time(own.seconds),
      ...peer,
    );
  }
}

async function hard() {
  const head = [
    'case',
    'a plan after',
    'as good as another policy after',
    'against that after 2 s',
  ];
  table('Hard plants', ...head, 'proved gap');
  for (const { id, instance, other_policy } of casesOf('hard')) {
    const reports = [];
    const { total, gap } = await ours(instance, {
      time_limit: 2,
      onProgress: (one) => reports.push(one),
    });
    const timeTo = (most) => {
      const report = reports.find(({ cost }) => cost !== null && cost <= most);
      return report ? time(report.seconds) : 'never';
    };
    const against = other_policy
      ? [timeTo(other_policy), percent(total / other_policy - 1)]
      : ['', ''];
    row(id, timeTo(Infinity), ...against, percent(gap));
  }
  const { machine, products } = servicedLine(5, 366, 1);
  const machines = [1, 2, 3, 4, 5].map((number) => ({ ...machine, name: `Line ${number}` }));
  const { seconds } = await timed(() =>
    exporter.intervals({ machines, products }, { time_limit: 1 }),
  );
  table('Fixed intervals, given 1 s', 'case', 'time');
  row('40 units with services, 366 periods', time(seconds));
}

async function large() {
  table('The largest plants', 'case', 'limit', 'time', 'proved gap', 'memory');
  const plants = {
    'lines-10x50x52': lines(10, 50, 52, 1),
    'lines-20x480x40': lines(20, 480, 40, 1),
    'lines-20x52x366': lines(20, 52, 366, 1),
    'parts-8-10x52, with services': servicedLine(10, 52, 1),
  };
  for (const [id, instance] of Object.entries(plants)) {
    for (const time_limit of [0.9, 10]) {
      const { seconds, gap } = await ours(instance, { time_limit }, await createSolver());
      row(id, time(time_limit), time(seconds), percent(gap), megabytes());
    }
  }
}

async function growth() {
  table(
    'Growth in machines: time to a proved gap of 3%, over three fresh plants',
    'size',
    'time',
    'against the first',
  );
  let base;
  for (const machines of [2, 20]) {
    const runs = [];
    for (const seed of [1, 2, 3])
      runs.push(await ours(lines(machines, 10 * machines, 12, seed), { gap: 0.03 }));
    const { seconds, more } = summary(runs);
    base ??= seconds;
    row(`${machines} x ${10 * machines} x 12`, more + time(seconds), `${digits(seconds / base)}x`);
  }
}

await runSections({
  'small-plants': small,
  'sized-plants': sized,
  'hard-plants': hard,
  'large-plants': large,
  'machine-growth': growth,
});
