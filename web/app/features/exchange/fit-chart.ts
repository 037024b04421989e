/** Observed against fitted failures, which shows whether a Weibull suits the machine. */

import type { LifetimeFit } from '../../../lib/studies/types.ts';
import { MARGINS, valueAxis } from '../../widgets/chart/axes.ts';
import { chartView } from '../../widgets/chart/chart.ts';
import { compact } from '../../widgets/format.ts';

export function fitChart(fit: LifetimeFit, unit: string) {
  const points = (key: 'observed' | 'fitted') =>
    fit.plot.age.map((age, index) => [age, fit.plot[key][index]]);
  return chartView({
    title: 'Observed and fitted failures',
    description: 'Failures since the last PM, against age: observed as steps, fitted as a curve.',
    height: 220,
    legend: [
      { label: 'Observed', shape: 'line', color: 'var(--accent)' },
      { label: 'Fitted', shape: 'dashed', color: 'var(--pm)' },
    ],
    inputs: [fit],
    draw: (plot) => ({
      ...MARGINS,
      marginBottom: 34,
      x: { label: `Age in ${unit}s`, labelArrow: 'none', tickSize: 3, tickFormat: compact },
      y: valueAxis('Failures since the last PM, mean over cycles'),
      marks: [
        plot.line(points('observed'), { stroke: 'var(--accent)', curve: 'step-after' }),
        plot.line(points('fitted'), {
          stroke: 'var(--pm)',
          strokeWidth: 2,
          strokeDasharray: '5 3',
        }),
      ],
    }),
  });
}
