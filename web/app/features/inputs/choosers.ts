/** Choosing the machine or the unit whose inputs are on show. */

import { html, nothing } from 'lit';
import { choose, chosenMachine, chosenUnit } from '../../state/chosen.ts';
import { machinePath, machineTitles, unitsOf } from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { icon } from '../../widgets/icons.ts';
import { select } from '../../widgets/pieces.ts';

/** A fault in what is not on show must still be found. */
export const faultMark = (store: Store, path: string) =>
  store.issuesAt(path).length > 0
    ? html`${icon('error')}<span class="unseen">needs fixing:</span>`
    : nothing;

export function machineTabs(store: Store) {
  const { draft } = store.work;
  const titles = machineTitles(draft);
  if (titles.length === 1) return nothing;
  const tab = (title: string, machine: number) =>
    html`<button
      type="button"
      class="button tab"
      aria-pressed=${machine === chosenMachine(store)}
      @click=${() => choose(store, { machine })}
    >
      ${faultMark(store, machinePath(draft, machine))}<span class="clipped">${title}</span>
    </button>`;
  return html`<div class="tabs" role="group" aria-label="Machine on show">${titles.map(tab)}</div>`;
}

/** For the groups below the machine's, which an embed may also show without it. */
export function unitChoice(store: Store, id: string, label: string) {
  const units = unitsOf(store.work.draft);
  if (units.length === 1) return nothing;
  return html`<div class="switches">
    <label for=${id}>${label}</label>
    ${select({
      id,
      value: chosenUnit(store).path,
      options: units.map(({ path, label }) => [path, label]),
      set: (path) =>
        choose(
          store,
          units.find((unit) => unit.path === path)!,
        ),
    })}
  </div>`;
}
