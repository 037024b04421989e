/** Above a grid, its search. Below it, what is selected and what can be done with that. */

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { icon } from '../icons.ts';
import { button } from '../pieces.ts';
import type { Block, GridModel } from './grid-model.ts';
import { blockText, fill, summaryOf, typeInto } from './grid-range.ts';

/** Fewer rows are seen at a glance. */
const ROWS_TO_SEARCH = 10;

export function searchBar(
  { rows, label }: GridModel,
  query: string,
  found: number | undefined,
  { search, enter }: { search: (text: string) => void; enter: () => void },
) {
  if (rows < ROWS_TO_SEARCH && !query) return nothing;
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    enter();
  };
  return html`<div class="grid-search">
    <div class="box">
      ${icon('search')}
      <input
        type="search"
        placeholder="Find by name"
        aria-label="Find by name in ${label}"
        .value=${live(query)}
        @input=${({ target }: Event) => search((target as HTMLInputElement).value)}
        @keydown=${onKey}
      />
    </div>
    <span class="help" aria-live="polite">
      ${found === undefined ? '' : `${found} of ${rows} rows`}
    </span>
  </div>`;
}

function toolsFor(grid: GridModel, block: Block, isEditable: boolean, report: Report) {
  async function copy() {
    try {
      await navigator.clipboard.writeText(blockText(grid, block));
      report('Copied');
    } catch {
      report('The clipboard is closed to this button. Press Ctrl+C');
    }
  }
  // Each has its key, so none is a stop for Tab.
  const tool = (label: string, isOffered: boolean, run: () => unknown) =>
    isOffered ? button({ label, run, look: 'quiet', tabIndex: -1 }) : nothing;
  return [
    tool('Copy', true, copy),
    tool('Fill down', isEditable && block.bottom > block.top, () => fill(grid, block, 'down')),
    tool('Fill right', isEditable && block.right > block.left, () => fill(grid, block, 'right')),
    tool('Clear', isEditable, () => typeInto(grid, block, '')),
  ];
}

type Report = (outcome: string) => void;

/** A click on it leaves the focus in the grid. */
export function selectionBar(
  grid: GridModel,
  block: Block | undefined,
  outcome: string | undefined,
  report: Report,
) {
  const summary = block && summaryOf(grid, block);
  return html`<div
    class="grid-selection ${block ? 'shown' : ''}"
    @mousedown=${(event: Event) => event.preventDefault()}
  >
    <span aria-live="polite">${outcome ?? summary?.text}</span>
    ${summary ? toolsFor(grid, block, summary.isEditable, report) : nothing}
  </div>`;
}
