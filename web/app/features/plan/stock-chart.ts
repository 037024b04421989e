/** Inventory above the axis and backlog below it, over all products. */

import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import type { Answer } from '../../state/solving.ts';
import { MARGINS, periodAxis, valueAxis } from '../../widgets/chart/axes.ts';
import { chartView } from '../../widgets/chart/chart.ts';
import { amount, compact } from '../../widgets/format.ts';

export function stockChart({ description, instance }: Answer, plan: AnyPlanResult) {
  const names = description.period_names;
  const { inventory, backorder } = plan.periods;
  const safety = names.map((_, t) =>
    description.safety_stock.reduce((sum, wanted) => sum + (wanted[t] ?? 0), 0),
  );
  const hasSafety = safety.some((stock) => stock > 0);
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
      ...(hasSafety
        ? [{ label: 'Safety stock', shape: 'dashed', color: 'var(--ink)' } as const]
        : []),
    ],
    periods: names.length,
    inputs: [description, plan],
    draw: (plot, width) => ({
      ...MARGINS,
      x: periodAxis(names, width),
      y: {
        ...valueAxis('Units, all products'),
        domain: [-Math.max(0, ...backorder), Math.max(1, ...inventory, ...safety)],
        tickFormat,
      },
      marks: [
        plot.rect(inventory, { ...bars(inventory, 1, 'Inventory'), fill: 'var(--accent)' }),
        plot.rect(backorder, { ...bars(backorder, -1, 'Backlog'), fill: 'var(--late)' }),
        plot.ruleY(
          safety.flatMap((stock, t) => (stock > 0 ? t : [])),
          {
            x1: (t: number) => t,
            x2: (t: number) => t + 1,
            y: (t: number) => safety[t],
            title: (t: number) => `Safety stock: ${amount(safety[t] ?? 0)}`,
            stroke: 'var(--ink)',
            strokeWidth: 1.75,
            strokeDasharray: '4 3',
          },
        ),
        plot.ruleY([0], { stroke: 'var(--muted)' }),
      ],
    }),
  });
}
