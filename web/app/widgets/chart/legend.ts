/** A legend's keys. Each series differs in shape, not in colour alone. */

import { html } from 'lit';

const SHAPES = {
  line: { path: 'M0 6h18', filled: false },
  dashed: { path: 'M0 6h4m3 0h4m3 0h4', filled: false },
  dotted: { path: 'M0 6h2m2 0h2m2 0h2m2 0h2m2 0h2', filled: false },
  dashDot: { path: 'M0 6h6.5m2 0h1.5m2 0h6', filled: false },
  upright: { path: 'M9 0v12', filled: false },
  dot: { path: 'M9 2.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7Z', filled: true },
  ring: { path: 'M9 1.5a4.5 4.5 0 1 0 0 9 4.5 4.5 0 0 0 0-9Z', filled: false },
  block: { path: 'M4 1h10v10H4z', filled: true },
  diamond: { path: 'm9 1 5 5-5 5-5-5z', filled: true },
  triangle: { path: 'm9 1.5 5 9H4z', filled: true },
};

export interface LegendItem {
  label: string;
  shape: keyof typeof SHAPES;
  color: string;
  opacity?: number;
}

export function swatch({ shape, color, opacity = 1 }: LegendItem) {
  const { path, filled } = SHAPES[shape];
  return html`<svg width="18" height="12" aria-hidden="true">
    <path
      d=${path}
      fill=${filled ? color : 'none'}
      stroke=${filled ? 'none' : color}
      opacity=${opacity}
      stroke-width="1.75"
    />
  </svg>`;
}
