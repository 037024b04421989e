/** Each unit's age as a sawtooth: it rises while the machine runs, and drops at each action. */

import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import { pricedUnits, unitsOf } from '../../../lib/plant.ts';
import { pmPeriods, timeUnits } from '../../common/words.ts';
import type { Answer } from '../../state/solving.ts';
import { MARGINS, periodAxis } from '../../widgets/chart/axes.ts';
import { chartView } from '../../widgets/chart/chart.ts';
import type { LegendItem } from '../../widgets/chart/legend.ts';
import { rounded } from '../../widgets/format.ts';
import { isIn, type Scope } from './scope.ts';

/** Heights within a unit's row, which runs from 0 to 1. */
const [BASE, PEAK, NAME] = [0.08, 0.7, 0.83];

function teethOf({ description, instance }: Answer, plan: AnyPlanResult, scope: Scope) {
  const given = unitsOf(instance);
  return pricedUnits(plan)
    .map((unit, at) => ({ ...unit, fields: given[at]?.fields }))
    .filter(isIn(scope))
    .map(({ machine, label, pm, service, periods, fields }, row) => {
      const running = description.machines[machine]?.running_time ?? [];
      const { initial_age: initial = 0, max_age: limit } = fields ?? {};
      const corners: [number, number][] = [
        [0, initial],
        ...periods.age.flatMap((age, t): [number, number][] => [
          [t, age],
          [t + 1, age + (running[t] ?? 0)],
        ]),
      ];
      const oldest = Math.max(...corners.map(([, age]) => age));
      // A limit far out of reach would only flatten the teeth.
      const shownLimit = limit !== undefined && limit <= 2 * oldest ? limit : undefined;
      const y = (age: number) =>
        BASE - row + ((PEAK - BASE) * age) / (Math.max(oldest, shownLimit ?? 0) || 1);
      const marks = (actions: number[]) =>
        pmPeriods(actions).map((t) => [t, y(periods.age[t] ?? 0)]);
      return {
        text: `${label}: up to ${rounded(oldest)} ${timeUnits(instance)}`,
        line: corners.map(([t, age]) => ({ t, y: y(age), row })),
        levels: { base: y(0), name: NAME - row },
        limit: shownLimit === undefined ? [] : [y(shownLimit)],
        pms: marks(pm),
        services: marks(service),
      };
    });
}

export function ageChart(answer: Answer, plan: AnyPlanResult, scope: Scope) {
  const teeth = teethOf(answer, plan, scope);
  const names = answer.description.period_names;
  const [pms, services, limits] = [
    teeth.flatMap((unit) => unit.pms),
    teeth.flatMap((unit) => unit.services),
    teeth.flatMap((unit) => unit.limit),
  ];
  const keys: (LegendItem | false)[] = [
    { label: 'Age', shape: 'line', color: 'var(--accent)' },
    { label: 'PM', shape: 'triangle', color: 'var(--pm)' },
    services.length > 0 && { label: 'Service', shape: 'diamond', color: 'var(--service)' },
    limits.length > 0 && { label: 'Greatest age', shape: 'dashed', color: 'var(--late)' },
  ];
  const rowHeight = Math.max(48, Math.min(150, 240 / teeth.length));
  return chartView({
    title: 'Age of each unit',
    description: "Each unit's age over the horizon. The maintenance plan's table has the figures.",
    height: rowHeight * teeth.length + MARGINS.marginBottom,
    legend: keys.filter((key) => key !== false),
    periods: names.length,
    inputs: [answer.description, plan, scope],
    draw(plot, width) {
      const r = Math.max(2, Math.min(4.5, width / names.length / 4));
      return {
        ...MARGINS,
        marginTop: 0,
        x: periodAxis(names, width),
        y: { axis: null, domain: [1 - teeth.length, 1] },
        marks: [
          plot.ruleY(
            teeth.map(({ levels }) => levels.base),
            { stroke: 'var(--rule)' },
          ),
          plot.ruleY(limits, { stroke: 'var(--late)', strokeDasharray: '4 3' }),
          plot.line(
            teeth.flatMap(({ line }) => line),
            { x: 't', y: 'y', z: 'row', stroke: 'var(--accent)', strokeWidth: 1.75 },
          ),
          plot.dot(pms, { symbol: 'triangle', r, fill: 'var(--pm)' }),
          plot.dot(services, { symbol: 'diamond', r, fill: 'var(--service)' }),
          plot.text(teeth, {
            y: teeth.map(({ levels }) => levels.name),
            text: 'text',
            frameAnchor: 'left',
            fill: 'var(--ink)',
          }),
        ],
      };
    },
  });
}
