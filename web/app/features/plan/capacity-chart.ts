/** Capacity against demand and production, with the PMs marked: the article's Figure 2. */

import type { PlanResult } from '../../../lib/result.ts';
import { inWords, pmPeriods, POLICY_WORDS } from '../../common/words.ts';
import type { Answer } from '../../state/solving.ts';
import { MARGINS, periodAxis, valueAxis } from '../../widgets/chart/axes.ts';
import { chartView } from '../../widgets/chart/chart.ts';
import type { LegendItem } from '../../widgets/chart/legend.ts';
import { amount } from '../../widgets/format.ts';

const steps = ({ periods }: PlanResult) =>
  periods.capacity.flatMap((capacity, t) => [
    [t, capacity],
    [t + 1, capacity],
  ]);

export function capacityChart(
  { description, instance }: Answer,
  plan: PlanResult,
  other?: PlanResult,
) {
  const { period_names: names, demand_load: demand } = description;
  const { capacity, used } = plan.periods;
  const pms = pmPeriods(plan.pm);
  const periods = [...names.keys()];
  const x = (t: number) => t + 0.5;
  const title = (t: number) =>
    Object.entries({ Capacity: capacity, Demand: demand, Production: used })
      .map(([label, values]) => `${label}: ${amount(values[t] ?? 0)}`)
      .join('\n');
  const legend: LegendItem[] = [
    { label: 'Capacity', shape: 'line', color: 'var(--accent)' },
    { label: 'Production', shape: 'dot', color: 'var(--accent)' },
    { label: 'Demand', shape: 'ring', color: 'var(--ink)' },
    { label: 'PM', shape: 'triangle', color: 'var(--pm)' },
  ];
  if (other) {
    const label = `Capacity, ${POLICY_WORDS[other.policy].name.toLowerCase()}`;
    legend.push({ label, shape: 'dashed', color: 'var(--muted)' });
  }

  return chartView({
    title: 'Capacity, demand and production',
    description: `Capacity, demand and production by period${
      pms.length > 0 ? `, with PM in ${inWords(instance, pms)}` : ''
    }. The maintenance plan's table has the figures.`,
    height: 250,
    legend,
    inputs: [description, plan, other],
    draw(plot, width) {
      const r = Math.max(1, Math.min(3.5, width / names.length / 6));
      const start = { x: (t: number) => t };
      return {
        ...MARGINS,
        marginTop: 32,
        x: periodAxis(names, width),
        y: { ...valueAxis('Units of capacity'), ticks: 5, inset: 8 },
        marks: [
          plot.ruleX(pms, { ...start, stroke: 'var(--pm)', strokeOpacity: 0.45 }),
          plot.dot(pms, {
            ...start,
            frameAnchor: 'top',
            symbol: 'triangle',
            fill: 'var(--pm)',
            r: r + 1,
          }),
          other &&
            plot.line(steps(other), {
              stroke: 'var(--muted)',
              strokeDasharray: '4 4',
              strokeWidth: 1.5,
            }),
          plot.line(steps(plan), { stroke: 'var(--accent)', strokeWidth: 2 }),
          plot.ruleX(periods, {
            x,
            y1: demand,
            y2: used,
            stroke: 'var(--muted)',
            strokeOpacity: 0.5,
          }),
          plot.dot(periods, {
            x,
            y: demand,
            r: r * 1.7,
            stroke: 'var(--ink)',
            strokeWidth: r / 2.8,
            fill: 'var(--paper)',
            title,
          }),
          plot.dot(periods, { x, y: used, r, fill: 'var(--accent)', title }),
        ],
      };
    },
  });
}
