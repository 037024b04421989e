/** The board: time across, and for each machine its maintenance, its load and its lots. */

import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Part } from '../../common/parts.ts';
import { periodWord } from '../../common/words.ts';
import { periodNames } from '../../state/draft.ts';
import { machinesOf, unitsOf } from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { hasViews } from '../../state/views.ts';
import { periodTiers } from '../../widgets/period-tiers.ts';
import { button } from '../../widgets/pieces.ts';
import { headingWidth } from '../../widgets/table/headings.ts';
import { boardSheet } from './element.ts';
import { crewLane, lanesOf, machineLanes, serviceKeys } from './lanes.ts';
import { productionRows } from './lots.ts';
import { paperBoard } from './paper.ts';
import { priceWords } from './price.ts';
import { clearWhatIfs, isRuleLocked } from './what-ifs.ts';

/** An embed's timeline may be meant to keep the lots to itself. */
export const LOTS_PART: Part = { id: 'lots', title: 'Load and lots in the timeline', optIn: true };

/** In pixels: the least that WCAG allows for a button. */
const LEAST_COLUMN = 24;
const DIGIT_WIDTH = 7;
const LETTER_WIDTH = 9;

function sheetView(store: Store, periods: string[]) {
  const { instance, answer, plan } = store;
  const lanes = lanesOf(store);
  const machines = machinesOf(instance);
  // A plan that is out of date may be of another plant.
  const hasLots =
    store.shows(LOTS_PART.id) && answer?.description.machines.length === machines.length;
  const production = hasLots && plan ? productionRows(store, answer, plan) : undefined;
  const keys = [...serviceKeys(lanes), ...(production?.keys ?? [])];
  const { tails } = periodTiers(periods);
  const longest = Math.max(...tails.map(({ length }) => length));
  const nameWidth = longest > 3 ? headingWidth(tails, 100) - 20 : LETTER_WIDTH * longest;
  const sheet = boardSheet({
    periods,
    columnWidth: Math.max(LEAST_COLUMN, nameWidth, 3 + DIGIT_WIDTH * (production?.letters ?? 0)),
    rows: machines.flatMap((_, machine) => [
      ...machineLanes(store, lanes, machine),
      ...(production?.byMachine[machine] ?? []),
    ]),
    foot: [...crewLane(store, lanes), ...(production?.foot ?? [])],
  });
  return html`${sheet}${keys.length > 0 ? html`<div class="legend">${keys}</div>` : nothing}`;
}

/** With no plan, the board is of use only for lifting a rule. */
export const hasBoard = ({ plan, result, instance }: Store) =>
  Boolean(plan ?? !result) ||
  unitsOf(instance).some(({ fields }) => fields.pm_required ?? fields.pm_forbidden);

export function boardOnPaper(store: Store) {
  const { answer, plan } = store;
  if (!answer || !plan) return nothing;
  return html`${paperBoard(answer, plan, store.shows(LOTS_PART.id))}
    <div class="legend">${serviceKeys(lanesOf(store))}</div>
    ${store.work.rulesBeforeWhatIf ? html`<p>${priceWords(store)}</p>` : nothing}`;
}

export function boardView(store: Store) {
  const { instance, plan, config, screen, solving } = store;
  const { draft, rulesBeforeWhatIf } = store.work;
  const periods = periodNames(instance);
  // A keystroke in the demand must not draw the board again, until it brings a new plan.
  const inputs = [
    ...[draft.machines ?? draft.machine, draft.crews, draft.time_unit, draft.period_length],
    ...[JSON.stringify(periods), plan, config, screen.unfolded],
  ];
  const invitation = unitsOf(draft).every((unit) => isRuleLocked(store, unit))
    ? nothing
    : html`<span class="help">
        What if? Drag a PM, or click a ${periodWord(draft)} to require or forbid one.
        <span class="keys">Arrow keys move, and with Shift they take the PM along.</span></span
      >`;
  return html`<div class="lanes ${solving.stale ? 'stale' : ''}">
      ${guard(inputs, () => sheetView(store, periods))}
    </div>
    ${screen.printing && !hasViews(store) ? html`<div class="on-paper">${boardOnPaper(store)}</div>` : nothing}
    <div class="what-if">
      <p aria-live="polite">${rulesBeforeWhatIf ? priceWords(store) : invitation}</p>
      ${rulesBeforeWhatIf ? button({ label: 'Clear what-ifs', run: () => clearWhatIfs(store) }) : nothing}
    </div>`;
}
