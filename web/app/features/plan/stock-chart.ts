/** Inventory above the axis and backlog below it, over all products. */

import type { PlanResult } from '../../../lib/result.ts';
import type { Answer } from '../../state/solving.ts';
import { MARGINS, periodAxis, valueAxis } from '../../widgets/chart/axes.ts';
import { chartView } from '../../widgets/chart/chart.ts';
import { amount, compact } from '../../widgets/format.ts';

export function stockChart({ description, instance }: Answer, plan: PlanResult) {
  const names = description.period_names;
  const { inventory, backorder } = plan.periods;
  const bars = (values: number[], sign: number, label: string) => ({
    x1: (_: number, t: number) => t + 0.25,
    x2: (_: number, t: number) => t + 0.75,
    y1: 0,
    y2: values.map((value) => sign * value),
    title: (value: number) => `${label}: ${amount(value)}`,
  });
  const tickFormat = (value: number) =>
    instance.whole_units === false || Number.isInteger(value) ? compact(Math.abs(value)) : '';
  return chartView({
    title: 'Inventory and backlog',
    description: "Inventory and backlog at each period's end. The production plan has the figures.",
    height: 170,
    legend: [
      { label: 'Inventory, above the line', shape: 'block', color: 'var(--accent)' },
      { label: 'Backlog, below it', shape: 'block', color: 'var(--late)' },
    ],
    inputs: [description, plan],
    draw: (plot, width) => ({
      ...MARGINS,
      x: periodAxis(names, width),
      y: {
        ...valueAxis('Units, all products'),
        domain: [-Math.max(0, ...backorder), Math.max(1, ...inventory)],
        tickFormat,
      },
      marks: [
        plot.rect(inventory, { ...bars(inventory, 1, 'Inventory'), fill: 'var(--accent)' }),
        plot.rect(backorder, { ...bars(backorder, -1, 'Backlog'), fill: 'var(--late)' }),
        plot.ruleY([0], { stroke: 'var(--muted)' }),
      ],
    }),
  });
}
