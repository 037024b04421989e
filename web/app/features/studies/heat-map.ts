/** The saving from integration over a grid of two inputs. */

import type { Policy } from '../../../lib/result.ts';
import { hasRanges, NOT_SHOWN } from '../../../lib/studies/margins.ts';
import type { AnySweep, AnySweepAxis } from '../../../lib/studies/plant-types.ts';
import { POLICY_WORDS } from '../../common/words.ts';
import { isProved } from '../../state/solving.ts';
import type { ChartSpec } from '../../widgets/chart/chart.ts';
import type { LegendItem } from '../../widgets/chart/legend.ts';
import { compact, fixed } from '../../widgets/format.ts';

const MARGINS = { marginLeft: 54, marginRight: 4, marginTop: 24, marginBottom: 42 };

/** They skip the middle tones, on which neither ink nor paper is legible. */
const SHADES = [0.13, 0.28, 0.46, 0.82, 1];
const isDark = (shade: number) => shade > 0.5;

/** A round width for the legend's classes, so that the last one holds `highest`. */
function classWidth(highest: number) {
  const least = highest / SHADES.length;
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 1.5, 2, 2.5, 3, 4, 5, 6, 8].find((step) => step * power >= least) ?? 10);
}

/** Cell i spans i to i + 1. As many values as fit stand at the middles. */
function cellAxis({ values, label }: AnySweepAxis, length: number, room: number) {
  const every = Math.ceil((values.length * room) / length);
  return {
    label,
    labelArrow: 'none' as const,
    domain: [0, values.length],
    ticks: [...values.keys()].filter((at) => at % every === 0).map((at) => at + 0.5),
    tickFormat: (middle: number) => compact(values[Math.floor(middle)] ?? 0),
    tickSize: 0,
    tickPadding: 7,
  };
}

function cellsOf({ axes, points }: AnySweep, against: Policy) {
  const columns = axes[0].values.length;
  return points.map(({ index, policies }) => {
    const difference = policies[against]?.difference;
    const percent = 100 * (difference?.least?.share ?? 0);
    const rounding = difference?.exact ? undefined : 'trunc';
    const figure = percent === 0 ? '0' : fixed(percent, percent < 9.95 ? 1 : 0, rounding);
    const lack = policies.integrated.total === null ? '×' : '+';
    // A search that ran out of time has not shown that there is no plan.
    const isOpen = difference
      ? difference.verdict === 'open'
      : !isProved(lack === '×' ? policies.integrated : policies[against]);
    return {
      x: index % columns,
      y: Math.floor(index / columns),
      percent,
      text: isOpen ? '?' : difference ? figure : lack,
    };
  });
}

type Cell = ReturnType<typeof cellsOf>[number];

export function heatMap(sweep: AnySweep, second: AnySweepAxis, against: Policy) {
  const [first] = sweep.axes;
  const [columns, rows] = [first.values.length, second.values.length];
  const cells = cellsOf(sweep, against);
  const highest = Math.max(...cells.map((cell) => cell.percent));
  const step = highest > 0 ? classWidth(highest) : 1;
  const shadeOf = ({ percent }: Cell) =>
    percent > 0 ? (SHADES[Math.ceil(percent / step) - 1] ?? 1) : 0;
  const inner = Math.min(440, 30 * rows);
  const words = POLICY_WORDS[against].against;

  const grey = { shape: 'block', color: 'var(--hover)' } as const;
  const legend: LegendItem[] = [
    ...SHADES.slice(0, Math.ceil(highest / step)).map((opacity, at) => ({
      label: `${at > 0 ? 'up' : hasRanges(sweep) ? 'Least proved saving up' : 'Saves up'} to ${compact(step * (at + 1))}%`,
      shape: 'block' as const,
      color: 'var(--accent)',
      opacity,
    })),
    ...(cells.some(({ text }) => text === '+')
      ? [{ ...grey, label: '+ only integration has a plan' }]
      : []),
    ...(cells.some(({ text }) => text === '×') ? [{ ...grey, label: '× no plan' }] : []),
    ...(cells.some(({ text }) => text === '?') ? [{ ...grey, label: `? ${NOT_SHOWN}` }] : []),
  ];

  const chart: ChartSpec = {
    title: `${hasRanges(sweep) ? 'Least proved saving' : 'Saving'} against ${words}, %`,
    description: `A map of the saving against ${words}, by ${first.label} and ${second.label}.`,
    height: inner + MARGINS.marginTop + MARGINS.marginBottom,
    legend,
    inputs: [sweep, against],
    draw(plot, width) {
      const innerWidth = width - MARGINS.marginLeft - MARGINS.marginRight;
      const cellWidth = innerWidth / columns;
      const holdsFigures = cellWidth >= 19 && inner / rows >= 13;
      const lacksFigure = ({ text }: Cell) => ['×', '+', '?'].includes(text);
      const box = {
        x1: 'x',
        x2: ({ x }: Cell) => x + 1,
        y1: 'y',
        y2: ({ y }: Cell) => y + 1,
        inset: holdsFigures ? 0.5 : 0,
      };
      return {
        ...MARGINS,
        x: { ...cellAxis(first, innerWidth, 48), labelAnchor: 'center', labelOffset: 38 },
        y: { ...cellAxis(second, inner, 20), labelAnchor: 'top' },
        color: { type: 'identity' },
        opacity: { type: 'identity' },
        marks: [
          plot.rect(cells, {
            ...box,
            fill: (cell: Cell) => (lacksFigure(cell) ? 'var(--hover)' : 'var(--tint)'),
          }),
          plot.rect(cells, { ...box, fill: 'var(--accent)', fillOpacity: shadeOf }),
          plot.text(holdsFigures ? cells : cells.filter(lacksFigure), {
            x: ({ x }: Cell) => x + 0.5,
            y: ({ y }: Cell) => y + 0.5,
            text: 'text',
            fontSize: cellWidth < 30 ? 10 : 12,
            fill: (cell: Cell) =>
              isDark(shadeOf(cell))
                ? 'var(--paper)'
                : `var(--${cell.text === '0' ? 'muted' : 'ink'})`,
          }),
        ],
      };
    },
  };
  return {
    chart,
    margins: MARGINS,
    rows,
    columns: first.values.map((_, at) => (at + 0.5) / columns),
  };
}
