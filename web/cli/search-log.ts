/** The log of --verbose: how plan and bound close in on each other. It goes to standard error. */

import type { AnyResult, Progress } from '../lib/node.ts';
import { amount, fixed, gapPercent } from './report/numbers.ts';

/** A bound moves all the time, so only a better plan gets a line sooner than this. */
const QUIET_SECONDS = 1;
const WIDTHS = [1, 8, 10, 16, 16, 8];

type Figures = Omit<Progress, 'policy' | 'result'>;

function print(cells: string[]) {
  process.stderr.write(`${cells.map((cell, at) => cell.padStart(WIDTHS[at] ?? 0)).join(' ')}\n`);
}

export class SearchLog {
  private last?: Figures;

  report(figures: Figures) {
    const isDue = !this.last || figures.seconds >= this.last.seconds + QUIET_SECONDS;
    if (isDue || figures.cost !== this.last?.cost) this.add(figures);
  }

  /** The last line, the status, and where the time went. */
  end(result: AnyResult) {
    const { seconds, nodes, phases = {} } = result.stats;
    const { lower_bound } = result;
    const [cost, gap] = 'cost' in result ? [result.cost.total, result.gap] : [null, null];
    if (lower_bound !== undefined) this.add({ seconds, nodes, lower_bound, cost, gap });
    const times = Object.entries(phases).map(
      ([phase, time]) => `${phase.replaceAll('_', ' ')} ${fixed(time, 3)} s`,
    );
    const spent = times.length > 0 ? `: ${times.join(', ')}` : '';
    process.stderr.write(`Status ${result.status} after ${fixed(seconds, 3)} s${spent}.\n`);
  }

  private add(figures: Figures) {
    const { seconds, nodes = 0, lower_bound, cost, gap } = figures;
    if (!this.last) print(['', 'Seconds', 'Nodes', 'Bound', 'Best plan', 'Gap']);
    const isNew = cost !== null && cost !== this.last?.cost;
    const money = (value: number) => (value >= 1 ? fixed(value, 2) : amount(value));
    print([
      isNew ? '*' : '',
      fixed(seconds, 2),
      fixed(nodes, 0),
      money(lower_bound),
      cost === null ? '-' : money(cost),
      gap === null ? '-' : gapPercent(gap, 3),
    ]);
    this.last = figures;
  }
}
