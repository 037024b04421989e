/** The experiment's shares beside the published ones, and the saving at each level of a factor. */

import type { Experiment, FactorEffect, Trial } from '../../../lib/studies/types.ts';
import { chartView } from '../../widgets/chart/chart.ts';
import { exact, fixed } from '../../widgets/format.ts';

export const SHARES = ['n1', 'n2', 'n3'] as const;

export const trialName = ({ mean, fluctuation }: Pick<Trial, 'mean' | 'fluctuation'>) =>
  `${exact(mean)} ± ${exact(100 * fluctuation)}%`;

export function sharesChart(experiment: Experiment) {
  const { trials } = experiment;
  const rows = trials.flatMap((trial) =>
    SHARES.map((key) => ({
      trial: trialName(trial),
      share: key.toUpperCase(),
      ours: trial[key],
      published: trial.published?.[key] ?? null,
    })),
  );
  const place = { y: 'trial', fx: 'share' };
  const paired = rows.filter(({ ours, published }) => ours !== null && published !== null);
  return chartView({
    title: 'Our shares and the published ones',
    description:
      'N1, N2 and N3 of each trial, ours and published. The table below has the figures.',
    height: 66 + 26 * trials.length,
    legend: [
      { label: 'Ours', shape: 'dot', color: 'var(--accent)' },
      { label: 'Published', shape: 'ring', color: 'var(--ink)' },
    ],
    inputs: [experiment],
    draw: (plot, width) => ({
      marginLeft: 76,
      marginRight: 12,
      marginTop: 26,
      marginBottom: 40,
      fx: { label: null, padding: width < 500 ? 0.24 : 0.12 },
      x: {
        domain: [0, 100],
        ticks: width < 600 ? [0, 50, 100] : [0, 25, 50, 75, 100],
        grid: true,
        tickSize: 0,
        label: 'Share of problems, %',
        labelArrow: 'none',
        labelAnchor: 'center',
      },
      y: { domain: trials.map(trialName), label: null, tickSize: 0, tickPadding: 10 },
      marks: [
        plot.ruleY(paired, { ...place, x1: 'ours', x2: 'published', stroke: 'var(--edge)' }),
        plot.dot(rows, {
          ...place,
          x: 'published',
          r: 5,
          stroke: 'var(--ink)',
          fill: 'var(--paper)',
        }),
        plot.dot(rows, { ...place, x: 'ours', r: 3.5, fill: 'var(--accent)' }),
      ],
    }),
  });
}

/** `factors` come in the order in which they are drawn. */
export function factorChart(experiment: Experiment, factors: FactorEffect[]) {
  const rows = factors.flatMap(({ label, levels }) => [
    { label, level: undefined, saving: null },
    ...levels.map(({ value, overall_saving }) => ({
      label: undefined,
      level: exact(value),
      saving: overall_saving,
    })),
  ]);
  type Row = (typeof rows)[number];
  const y = (_: Row, at: number) => at;
  const figure = ({ saving }: Row) => (saving === null ? '' : `${fixed(saving, 2)}%`);
  return chartView({
    title: 'Mean saving at each level of a factor',
    description: rows.map((row) => row.label ?? `${row.level}: ${figure(row)};`).join(' '),
    caption: 'Mean saving against maintenance first, over all problems at each level',
    height: 8 + 19 * rows.length,
    inputs: [experiment],
    draw: (plot) => ({
      marginLeft: 52,
      marginRight: 52,
      marginTop: 4,
      marginBottom: 4,
      x: { axis: null, domain: [0, Math.max(0.01, ...rows.map(({ saving }) => saving ?? 0))] },
      y: { axis: null, type: 'band', padding: 0.25, round: false },
      marks: [
        plot.barX(rows, { x1: 0, x2: 'saving', y, fill: 'var(--accent)' }),
        plot.text(rows, {
          y,
          text: 'label',
          frameAnchor: 'left',
          dx: -52,
          dy: 2,
          fill: 'var(--ink)',
          fontWeight: 600,
        }),
        plot.text(rows, { y, text: 'level', frameAnchor: 'left', textAnchor: 'end', dx: -8 }),
        plot.text(rows, { x: 'saving', y, text: figure, textAnchor: 'start', dx: 6 }),
      ],
    }),
  });
}
