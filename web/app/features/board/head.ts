/** The board's line of periods. Long names are split over two lines, so that a year fits. */

import { html, nothing } from 'lit';
import { periodTiers } from '../../widgets/period-tiers.ts';
import { styled } from '../../widgets/directives.ts';

export function headView(names: string[]) {
  const { groups, tails } = periodTiers(names);
  const group = ({ name, count }: (typeof groups)[number]) =>
    html`<span class="period-group" title=${name} ${styled({ '--span': String(count) })}
      ><span class="clipped">${name}</span></span
    >`;
  const tail = (text: string, t: number) =>
    html`<span class="cell clipped" data-period=${t + 1} title=${names[t] ?? ''}>${text}</span>`;
  const line = (cells: unknown) =>
    html`<div class="board-row"><span class="lane-name"></span>${cells}</div>`;
  return html`<div class="board-head" aria-hidden="true">
    ${groups.length > 0 ? line(groups.map(group)) : nothing} ${line(tails.map(tail))}
  </div>`;
}
