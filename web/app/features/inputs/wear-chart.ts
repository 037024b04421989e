/** Expected failures against age, which gives a lifetime's parameters a meaning. */

import { html, nothing } from 'lit';
import { timeUnits } from '../../common/words.ts';
import type { PlacedUnit } from '../../state/plant.ts';
import type { Answer } from '../../state/solving.ts';
import { MARGINS, valueAxis } from '../../widgets/chart/axes.ts';
import { chartView } from '../../widgets/chart/chart.ts';
import { compact, rounded } from '../../widgets/format.ts';

export function wearChart({ description, instance }: Answer, place: PlacedUnit, stale: boolean) {
  const described = description.machines[place.machine]?.units[place.component ?? 0];
  if (!described) return nothing;
  const { wear, mean_life: meanLife } = described;
  const unit = timeUnits(instance);
  const life = meanLife === null ? 'unbounded' : `${rounded(meanLife)} ${unit}`;
  const points = wear.age.map((age, index) => [age, wear.failures[index]]);
  const marked = meanLife !== null && meanLife <= (wear.age.at(-1) ?? 0) ? [meanLife] : [];
  const chart = chartView({
    title: 'Expected failures against age',
    description: `Expected failures since the last PM, against age. The mean life is ${life}.`,
    caption: html`<span>Mean life <b class="mean-life">${life}</b></span>`,
    height: 128,
    inputs: [described],
    draw: (plot) => ({
      ...MARGINS,
      marginLeft: 34,
      marginBottom: 32,
      x: { label: `Age in ${unit}`, labelArrow: 'none', tickSize: 3, tickFormat: compact },
      y: { ...valueAxis('Expected failures since the last PM'), ticks: 3 },
      marks: [
        plot.ruleX(marked, { stroke: 'var(--muted)', strokeDasharray: '2 3' }),
        plot.text(marked, {
          x: (age: number) => age,
          text: () => 'mean life',
          frameAnchor: 'top-left',
          dx: 5,
          dy: 4,
        }),
        plot.line(points, { stroke: 'var(--pm)', strokeWidth: 2 }),
      ],
    }),
  });
  return html`<div class=${stale ? 'stale' : ''}>${chart}</div>`;
}
