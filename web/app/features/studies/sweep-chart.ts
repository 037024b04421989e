/** Each policy's cost along one input, above a strip of the best PM plans. */

import { actionsOf } from '../../../lib/plant.ts';
import type { Policy } from '../../../lib/result.ts';
import { hasRanges } from '../../../lib/studies/margins.ts';
import type { AnySweep, AnySweepPoint } from '../../../lib/studies/plant-types.ts';
import { pmPeriods } from '../../common/words.ts';
import { valueAxis } from '../../widgets/chart/axes.ts';
import type { ChartSpec } from '../../widgets/chart/chart.ts';
import { compact } from '../../widgets/format.ts';
import { keyOf, strokeOf } from './series.ts';
import { planLetters } from './sweep-words.ts';

const HEIGHT = 330;
const MARGINS = { marginLeft: 50, marginRight: 20, marginTop: 26, marginBottom: 76 };
/** The strip lies between the lines and their axis. */
const STRIP = { gap: 10, height: 26 };
const LETTER_WIDTH = 7;

/** A plan changes somewhere between two points, so its band ends midway. */
function bandsOf(sweep: AnySweep) {
  const letters = planLetters(sweep);
  return sweep.stretches.map((stretch, at, all) => {
    const { from, to } = stretch;
    const letter = letters[at] ?? '';
    const [first, ...others] = actionsOf(stretch);
    const periods = pmPeriods(first?.pm ?? []).map((t) => t + 1);
    // The periods of one unit's PMs fit in a band. The table tells the rest.
    const isPlain = others.length === 0 && !first?.service.some(Boolean);
    const label = isPlain ? `${letter}: ${periods.join(', ') || 'no PM'}` : letter;
    return {
      x1: (from + (all[at - 1]?.to ?? from)) / 2,
      x2: (to + (all[at + 1]?.from ?? to)) / 2,
      labels: [first ? label : 'no plan', letter],
      fill: first ? 'var(--pm-light)' : 'var(--hover)',
    };
  });
}

export function sweepChart(sweep: AnySweep, showsSaving: boolean) {
  const { values, label, current } = sweep.axes[0];
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const share = (value: number) => (high > low ? (value - low) / (high - low) : 0.5);
  const policies = sweep.policies.filter((policy) => !showsSaving || policy !== 'integrated');
  const points = sweep.points.toSorted((a, b) => (a.values[0] ?? 0) - (b.values[0] ?? 0));
  const own = current !== null && low <= current && current <= high ? [current] : [];
  const bands = bandsOf(sweep);
  const saving = hasRanges(sweep) ? 'Least proved saving' : 'Saving';
  const along = (policy: Policy) => ({
    x: (point: AnySweepPoint) => point.values[0],
    y: ({ policies }: AnySweepPoint) =>
      (showsSaving ? policies[policy]?.difference?.least?.share : policies[policy]?.total) ?? NaN,
  });

  const chart: ChartSpec = {
    title: `${showsSaving ? `${saving} from integration` : 'Total cost'} by ${label}`,
    description: `Each policy along ${label}, above a strip of the best PM plans. The table below lists those plans.`,
    height: HEIGHT,
    legend: [
      ...policies.map(keyOf),
      { label: 'Best PM plan and its periods', shape: 'block', color: 'var(--pm-light)' },
    ],
    inputs: [sweep, showsSaving],
    draw(plot, width) {
      const inner = width - MARGINS.marginLeft - MARGINS.marginRight;
      const fitting = ({ x1, x2, labels }: (typeof bands)[number]) =>
        labels.find((text) => (text.length + 0.5) * LETTER_WIDTH < (share(x2) - share(x1)) * inner);
      const below = STRIP.gap + STRIP.height;
      return {
        ...MARGINS,
        x: { domain: [low, high] },
        y: showsSaving
          ? {
              ...valueAxis(`${saving} against each policy, %`),
              ticks: 5,
              percent: true,
              zero: true,
            }
          : { ...valueAxis('Total cost'), ticks: 5 },
        color: { type: 'identity' },
        marks: [
          plot.axisX({ label: null, dy: below, tickSize: 4, tickSpacing: 64, tickFormat: compact }),
          plot.text([label], { frameAnchor: 'bottom', dy: MARGINS.marginBottom - 4 }),
          plot.ruleX(own, { stroke: 'var(--muted)', strokeOpacity: 0.6 }),
          plot.text(own, {
            x: (value: number) => value,
            text: () => 'yours',
            frameAnchor: 'top',
            textAnchor: share(own[0] ?? 0) > 0.8 ? 'end' : 'start',
            dx: share(own[0] ?? 0) > 0.8 ? -5 : 5,
            dy: 4,
          }),
          ...policies.map((policy) => plot.line(points, { ...along(policy), ...strokeOf(policy) })),
          // A point without neighbours makes no line.
          ...policies.map((policy) => {
            const has = (at: number) => points[at]?.policies[policy]?.total != null;
            const lone = points.filter((_, at) => !has(at - 1) && !has(at + 1));
            return plot.dot(lone, { ...along(policy), fill: keyOf(policy).color });
          }),
          plot.rect(bands, {
            x1: 'x1',
            x2: 'x2',
            fill: 'fill',
            stroke: 'var(--paper)',
            strokeWidth: 2,
            insetTop: HEIGHT - MARGINS.marginTop - MARGINS.marginBottom + STRIP.gap,
            insetBottom: -below,
          }),
          plot.text(bands, {
            x: ({ x1, x2 }: (typeof bands)[number]) => (x1 + x2) / 2,
            text: fitting,
            fill: 'var(--ink)',
            frameAnchor: 'bottom',
            lineAnchor: 'middle',
            dy: STRIP.gap + STRIP.height / 2,
          }),
        ],
      };
    },
  };
  return { chart, margins: MARGINS, columns: values.map(share) };
}
