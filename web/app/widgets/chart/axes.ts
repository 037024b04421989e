/** Axes that the charts share. */

import type { ScaleOptions } from '@observablehq/plot';
import { compact } from '../format.ts';

export const MARGINS = { marginLeft: 46, marginRight: 8, marginTop: 22, marginBottom: 26 };

/** Period t, counted from 0, spans t to t + 1. As many names as fit stand at the middles. */
export function periodAxis(names: string[], width: number): ScaleOptions {
  const room = 14 + 7 * Math.max(...names.map((name) => name.length));
  const every = Math.ceil((names.length * room) / (width - MARGINS.marginLeft));
  return {
    domain: [0, names.length],
    ticks: [...names.keys()].filter((t) => t % every === 0).map((t) => t + 0.5),
    tickFormat: (middle: number) => names[Math.floor(middle)] ?? '',
    tickSize: 0,
    tickPadding: 10,
    label: null,
  };
}

export const valueAxis = (label: string | null): ScaleOptions => ({
  label,
  labelArrow: 'none',
  grid: true,
  nice: true,
  ticks: 4,
  tickSize: 0,
  tickFormat: compact,
});
