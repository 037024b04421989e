/** Capacity against demand and production, with the PMs marked: the article's Figure 2. */

import { actionsOf, pricedMachines } from '../../../lib/plant.ts';
import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import { actionPeriods } from '../../common/actions.ts';
import { inWords, POLICY_WORDS } from '../../common/words.ts';
import type { Answer } from '../../state/solving.ts';
import { MARGINS, periodAxis, valueAxis } from '../../widgets/chart/axes.ts';
import { chartView } from '../../widgets/chart/chart.ts';
import type { LegendItem } from '../../widgets/chart/legend.ts';
import { amount } from '../../widgets/format.ts';
import { isIn, periodsIn, type Scope } from './scope.ts';

const steps = (capacity: number[]) =>
  capacity.flatMap((value, t) => [
    [t, value],
    [t + 1, value],
  ]);

/** What the lots take beyond each machine's own capacity, stacked on the capacity on show. */
function overtimeBars(plan: AnyPlanResult, scope: Scope) {
  const machines = pricedMachines(plan).filter((_, machine) => isIn(scope)({ machine }));
  return periodsIn(plan, scope).capacity.flatMap((capacity, t) => {
    const extra = machines
      .filter(({ periods }) => periods.overtime[t])
      .reduce((sum, { periods }) => sum + (periods.used[t] ?? 0) - (periods.capacity[t] ?? 0), 0);
    const title = `Made in overtime: ${amount(extra)}`;
    return extra > 0 ? { x1: t, x2: t + 1, y1: capacity, y2: capacity + extra, title } : [];
  });
}

export function capacityChart(
  { description, instance }: Answer,
  plan: AnyPlanResult,
  other: AnyPlanResult | undefined,
  scope: Scope,
) {
  const names = description.period_names;
  // Demand belongs to the plant, and to none of its machines.
  const demand = scope === undefined ? description.demand_load : undefined;
  const { capacity, used } = periodsIn(plan, scope);
  const { pm: pms, service: services } = actionPeriods(actionsOf(plan).filter(isIn(scope)));
  const overtime = overtimeBars(plan, scope);
  const periods = [...names.keys()];
  const x = (t: number) => t + 0.5;
  const title = (t: number) =>
    Object.entries({ Capacity: capacity, Demand: demand, Production: used })
      .flatMap(([label, values]) => (values ? `${label}: ${amount(values[t] ?? 0)}` : []))
      .join('\n');
  const keys: (LegendItem | false | undefined)[] = [
    { label: 'Capacity', shape: 'line', color: 'var(--accent)' },
    { label: 'Production', shape: 'dot', color: 'var(--accent)' },
    demand && { label: 'Demand', shape: 'ring', color: 'var(--ink)' },
    overtime.length > 0 && {
      label: 'Overtime',
      shape: 'block',
      color: 'var(--overtime)',
      opacity: 0.45,
    },
    { label: 'PM', shape: 'triangle', color: 'var(--pm)' },
    services.length > 0 && { label: 'Service', shape: 'diamond', color: 'var(--service)' },
  ];
  const legend = keys.filter((key) => typeof key === 'object');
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
    paperHeight: 170,
    legend,
    periods: names.length,
    inputs: [description, plan, other, scope],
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
          plot.dot(services, {
            ...start,
            frameAnchor: 'top',
            // A plant may have both in one period.
            dy: services.some((t) => pms.includes(t)) ? 2 * r + 5 : 0,
            symbol: 'diamond',
            fill: 'var(--service)',
            r: r + 1,
          }),
          plot.rect(overtime, {
            ...{ x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2', title: 'title' },
            fill: 'var(--overtime)',
            fillOpacity: 0.45,
          }),
          other &&
            plot.line(steps(periodsIn(other, scope).capacity), {
              stroke: 'var(--muted)',
              strokeDasharray: '4 4',
              strokeWidth: 1.5,
            }),
          plot.line(steps(capacity), { stroke: 'var(--accent)', strokeWidth: 2 }),
          demand &&
            plot.ruleX(periods, {
              x,
              y1: demand,
              y2: used,
              stroke: 'var(--muted)',
              strokeOpacity: 0.5,
            }),
          demand &&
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
