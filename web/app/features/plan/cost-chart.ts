/** Each policy's total, split into its costs. */

import type { PlanResult } from '../../../lib/result.ts';
import { COST_PARTS } from '../../common/costs.ts';
import { POLICY_WORDS } from '../../common/words.ts';
import { chartView } from '../../widgets/chart/chart.ts';
import { amount } from '../../widgets/format.ts';

export function costChart(plans: PlanResult[]) {
  const name = (plan: PlanResult) => POLICY_WORDS[plan.policy].name;
  const parts = plans.flatMap((plan) =>
    COST_PARTS.map(({ key, label, color }) => ({
      policy: name(plan),
      cost: plan.cost[key],
      color,
      title: `${label}: ${amount(plan.cost[key])}`,
    })),
  );
  const longest = Math.max(...plans.map((plan) => amount(plan.cost.total).length));
  return chartView({
    title: 'Costs by policy',
    description: "Each policy's total, split into six costs. The table below has the figures.",
    height: 8 + 32 * plans.length,
    legend: COST_PARTS.map(({ label, color }) => ({ label, color, shape: 'block' })),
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
          x: (plan: PlanResult) => plan.cost.total,
          y: name,
          text: (plan: PlanResult) => amount(plan.cost.total),
          fill: 'var(--ink)',
          textAnchor: 'start',
          dx: 6,
        }),
      ],
    }),
  });
}
