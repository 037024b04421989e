/** Each policy's total, split into its costs. */

import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import { costOf, costParts } from '../../common/costs.ts';
import { POLICY_WORDS } from '../../common/words.ts';
import { chartView } from '../../widgets/chart/chart.ts';
import { amount } from '../../widgets/format.ts';

export function costChart(plans: AnyPlanResult[]) {
  const name = (plan: AnyPlanResult) => POLICY_WORDS[plan.policy].name;
  const kinds = costParts(plans);
  const parts = plans.flatMap((plan) =>
    kinds.map(({ key, label, color }) => ({
      policy: name(plan),
      cost: costOf(plan, key),
      color,
      title: `${label}: ${amount(costOf(plan, key))}`,
    })),
  );
  const longest = Math.max(...plans.map((plan) => amount(plan.cost.total).length));
  return chartView({
    title: 'Costs by policy',
    description: "Each policy's total, split into its costs. The table below has the figures.",
    height: 8 + 32 * plans.length,
    legend: kinds.map(({ label, color }) => ({ label, color, shape: 'block' })),
    inputs: plans,
    draw: (plot) => ({
      marginLeft: 122,
      marginRight: 12 + 8 * longest,
      marginTop: 4,
      marginBottom: 4,
      x: { axis: null },
      y: { domain: plans.map(name), label: null, tickSize: 0, padding: 0.3 },
      color: { type: 'identity' },
      marks: [
        plot.barX(parts, {
          x: 'cost',
          y: 'policy',
          fill: 'color',
          stroke: 'var(--paper)',
          title: 'title',
        }),
        plot.text(plans, {
          x: (plan: AnyPlanResult) => plan.cost.total,
          y: name,
          text: (plan: AnyPlanResult) => amount(plan.cost.total),
          fill: 'var(--ink)',
          textAnchor: 'start',
          dx: 6,
        }),
      ],
    }),
  });
}
