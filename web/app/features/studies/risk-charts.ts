/** The distribution of each plan's total cost, and each period's chance of a shortfall. */

import { actionsOf } from '../../../lib/plant.ts';
import { actionPeriods } from '../../common/actions.ts';
import { periodAxis, valueAxis } from '../../widgets/chart/axes.ts';
import { chartView, type Plot } from '../../widgets/chart/chart.ts';
import { amount, compact, fixed, percent } from '../../widgets/format.ts';
import type { NamedRisk, NamedSimulation } from './risk-subject.ts';

const ROW_HEIGHT = 84;
/** Heights within a plan's row, which runs from 0 to 1. */
const [WHISKER, BASE, PEAK, NAME] = [0.1, 0.2, 0.74, 0.86];

const BOX = { x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2', title: 'title' };

const level = (height: number) => (_: NamedRisk, row: number) => height - row;

const rowNames = (plot: Plot, plans: NamedRisk[]) =>
  plot.text(plans, {
    y: level(NAME),
    text: (plan: NamedRisk) => plan.name,
    frameAnchor: 'left',
    fill: 'var(--ink)',
    fontWeight: 600,
  });

export function distributionChart(simulation: NamedSimulation) {
  const { plans, bins } = simulation;
  const highest = Math.max(...plans.flatMap((plan) => plan.histogram));
  // Bars far out in the tail are too low to see, and would only squeeze the rest.
  const isSeen = (share: number) => share > highest / 200;
  const seen = 1 + Math.max(...plans.map((plan) => plan.histogram.findLastIndex(isSeen)));
  const bars = plans.flatMap(({ histogram }, row) =>
    histogram.slice(0, seen).map((share, bin) => ({
      x1: bins[bin],
      x2: bins[bin + 1],
      y1: BASE - row,
      y2: BASE - row + ((PEAK - BASE) * share) / highest,
      title: `${amount(bins[bin] ?? 0)} to ${amount(bins[bin + 1] ?? 0)}: ${percent(share)} of runs`,
    })),
  );
  const cost = (key: 'mean' | 'p5' | 'p50' | 'p95') => plans.map((plan) => plan.cost[key]);
  const planned = plans.map((plan) => plan.planned_cost);
  return chartView({
    title: 'Distribution of total cost',
    description: "A histogram of each plan's total cost. The table below has the figures.",
    height: ROW_HEIGHT * plans.length + 44,
    legend: [
      { label: 'Share of runs', shape: 'block', color: 'var(--accent-light)' },
      { label: 'Planned', shape: 'triangle', color: 'var(--pm)' },
      { label: 'Mean', shape: 'upright', color: 'var(--ink)' },
      { label: 'Median', shape: 'dot', color: 'var(--accent)' },
      { label: '5th to 95th percentile', shape: 'line', color: 'var(--accent)' },
    ],
    inputs: [simulation],
    draw: (plot) => ({
      marginLeft: 8,
      marginRight: 16,
      marginTop: 4,
      marginBottom: 40,
      x: {
        ...valueAxis('Total cost'),
        ticks: 6,
        nice: false,
        labelAnchor: 'center',
        tickFormat: compact,
      },
      y: { axis: null, domain: [1 - plans.length, 1] },
      marks: [
        plot.rect(bars, { ...BOX, fill: 'var(--accent-light)', insetRight: 1 }),
        plot.ruleY(plans, { y: level(BASE), stroke: 'var(--rule)' }),
        plot.ruleY(plans, {
          y: level(WHISKER),
          x1: cost('p5'),
          x2: cost('p95'),
          stroke: 'var(--accent)',
          strokeWidth: 2,
        }),
        plot.dot(plans, { x: cost('p50'), y: level(WHISKER), r: 3.5, fill: 'var(--accent)' }),
        plot.ruleX(plans, {
          x: cost('mean'),
          y1: level(BASE),
          y2: level(PEAK),
          stroke: 'var(--ink)',
          strokeWidth: 1.75,
        }),
        plot.dot(plans, {
          x: planned,
          y: level(BASE),
          dy: -4,
          symbol: 'triangle',
          r: 4,
          fill: 'var(--pm)',
        }),
        rowNames(plot, plans),
      ],
    }),
  });
}

/** Up to this many periods for each 100 px, each bar carries its figure. */
const FIGURES_PER_100_PX = 3.2;

export function shortfallChart(simulation: NamedSimulation) {
  const { plans, period_names: names } = simulation;
  const highest = Math.max(0.01, ...plans.flatMap((plan) => plan.periods.shortfall_chance));
  const bars = plans.flatMap(({ periods }, row) =>
    periods.shortfall_chance.map((chance, t) => ({
      x: t + 0.5,
      x1: t + 0.2,
      x2: t + 0.8,
      y1: 0.06 - row,
      y2: 0.06 - row + (0.48 * chance) / highest,
      figure: `${fixed(100 * chance, 0)}%`,
      title: `${names[t]}: ${percent(chance)}`,
    })),
  );
  const pms = plans.flatMap((plan, row) =>
    actionPeriods(actionsOf(plan)).pm.map((t) => [t, 0.06 - row]),
  );
  return chartView({
    title: 'Chance of a shortfall',
    description:
      "Each period's chance that the planned lots do not fit. The table below has the figures.",
    height: ROW_HEIGHT * plans.length + 28,
    legend: [
      { label: 'Chance that the lots do not fit', shape: 'block', color: 'var(--accent-light)' },
      { label: 'PM', shape: 'triangle', color: 'var(--pm)' },
    ],
    inputs: [simulation],
    draw(plot, width) {
      const holdsFigures = names.length <= (FIGURES_PER_100_PX * width) / 100;
      const tallest = (row: number) =>
        bars
          .slice(row * names.length, (row + 1) * names.length)
          .reduce((a, b) => (b.y2 > a.y2 ? b : a));
      return {
        marginLeft: 8,
        marginRight: 16,
        marginTop: 2,
        marginBottom: 26,
        x: periodAxis(names, width),
        y: { axis: null, domain: [1 - plans.length, 1] },
        marks: [
          plot.rect(bars, { ...BOX, fill: 'var(--accent-light)' }),
          plot.ruleY(plans, { y: level(0.06), stroke: 'var(--edge)' }),
          plot.dot(pms, {
            symbol: 'triangle',
            r: holdsFigures ? 4 : 2.5,
            dy: -3,
            fill: 'var(--pm)',
          }),
          plot.text(holdsFigures ? bars : plans.map((_, row) => tallest(row)), {
            x: 'x',
            y: 'y2',
            text: 'figure',
            lineAnchor: 'bottom',
            dy: -4,
            fontSize: 11,
          }),
          rowNames(plot, plans),
        ],
      };
    },
  });
}
