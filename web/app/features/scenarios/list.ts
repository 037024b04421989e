/** Keeping the work on show under a name, and the list of what is kept. */

import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { saveScenarios } from '../../common/scenario-file.ts';
import { periodWord, POLICY_WORDS } from '../../common/words.ts';
import { periodCount } from '../../state/draft.ts';
import { replaceWork } from '../../state/kept-plan.ts';
import { freeName } from '../../state/names.ts';
import { machinesOf } from '../../state/plant.ts';
import { scenarioOnShow, workOfScenario } from '../../state/scenario.ts';
import { shelfOf, type Kept, type Named } from '../../state/shelf.ts';
import type { Store } from '../../state/store.ts';
import { focusSoon } from '../../widgets/directives.ts';
import { counted, money } from '../../widgets/format.ts';
import { button, notice } from '../../widgets/pieces.ts';
import { linkedIn, sideOf, type Entry } from './sides.ts';

const LONGEST_NAME = 60;

const lastRemoved = new WeakMap<Store, Kept>();

export function keepForm(store: Store, onKept: (kept: Kept) => void) {
  const shelf = shelfOf(store);
  const names = shelf.kept.map(({ scenario }) => scenario.name);
  const usual = freeName(names, (attempt) => `Scenario ${names.length + attempt + 1}`);
  const { running, stale } = store.solving;
  const isWaiting = (running && (stale || !store.plan)) || store.linked.checking;
  const keep = (event: Event) => {
    const box = (event.target as Element).closest('.keep')?.querySelector('input');
    if (!box || isWaiting) return;
    const name = box.value.trim() || usual;
    box.value = '';
    onKept(shelf.add({ name, time: new Date().toISOString(), ...scenarioOnShow(store) }));
  };
  // A sandbox may forbid forms.
  const onKey = (event: KeyboardEvent) => event.key === 'Enter' && keep(event);
  return html`<div class="keep">
    <div class="box">
      <input
        type="text"
        aria-label="Name of the new scenario"
        autocomplete="off"
        maxlength=${LONGEST_NAME}
        placeholder=${usual}
        @keydown=${onKey}
      />
    </div>
    ${button({ label: 'Keep as a scenario', icon: 'add', disabled: isWaiting, run: keep })}
  </div>`;
}

function factsOf({ instance, options, time }: Named) {
  const machines = machinesOf(instance).length;
  const date = new Date(time ?? NaN);
  return [
    machines > 1 && counted(machines, 'machine'),
    counted(instance.products.length, 'product'),
    counted(periodCount(instance), periodWord(instance)),
    options.policy && options.policy !== 'integrated' && POLICY_WORDS[options.policy].name,
    date.getTime() && date.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
  ].filter(Boolean);
}

function open(store: Store, scenario: Named) {
  const work = workOfScenario(scenario);
  const { tab, comparison } = store.work.view;
  const view = { ...work.view, ...(tab && { tab }), ...(comparison && { comparison }) };
  replaceWork(store, { ...work, view });
  store.notify(`Opened “${scenario.name}”. Undo brings your earlier work back.`);
}

function nameBox(store: Store, kept: Kept) {
  const { scenario } = kept;
  const rename = ({ target }: Event) => {
    const shelf = shelfOf(store);
    const box = target as HTMLInputElement;
    const name = shelf.freeName(box.value.trim() || scenario.name, kept);
    box.value = name;
    shelf.put({ ...kept, scenario: { ...scenario, name } });
  };
  return html`<input
    type="text"
    class="scenario-name"
    aria-label="Name of ${scenario.name}"
    title="Rename"
    autocomplete="off"
    maxlength=${LONGEST_NAME}
    .value=${scenario.name}
    @change=${rename}
  />`;
}

function removeButton(store: Store, kept: Kept) {
  const run = (event: Event) => {
    focusSoon(event, '.scenario-notes .removed button');
    lastRemoved.set(store, kept);
    shelfOf(store).remove(kept);
  };
  return button({ label: `Remove ${kept.scenario.name}`, icon: 'remove', look: 'icon', run });
}

function rowView(store: Store, entry: Entry, kept?: Kept) {
  const { scenario } = entry;
  const { plan, isWaiting } = sideOf(store, entry);
  const origin = kept ? kept.text === undefined && 'in this tab only' : 'from the link';
  return html`<li>
    <div class="scenario-words">
      ${kept ? nameBox(store, kept) : html`<span class="scenario-name clipped">${scenario.name}</span>`}
      <span class="help">${[...factsOf(scenario), origin].filter(Boolean).join(' · ')}</span>
    </div>
    <b class="scenario-total">
      ${plan ? money(plan.cost.total, scenario.instance.currency) : isWaiting ? '' : 'No plan'}
    </b>
    ${button({ label: 'Open', name: `Open ${scenario.name}`, look: 'quiet', run: () => open(store, scenario) })}
    ${kept ? removeButton(store, kept) : nothing}
  </li>`;
}

export function listView(store: Store) {
  const { entries } = linkedIn(store);
  const { kept } = shelfOf(store);
  if (entries.length + kept.length === 0) return nothing;
  return html`<ul class="scenario-list" aria-label="Scenarios">
    ${entries.map((entry) => rowView(store, entry))}
    ${repeat(
      kept,
      ({ key }) => key,
      (one) => rowView(store, one, one),
    )}
  </ul>`;
}

export function saveAll(store: Store) {
  const shelf = shelfOf(store);
  saveScenarios(
    'scenarios.lotmaint.json',
    shelf.kept.map(({ scenario }) => scenario),
  );
  shelf.markSavedInFile();
}

function troubleNote(store: Store) {
  const { kept, trouble } = shelfOf(store);
  const loose = kept.filter(({ text }) => text === undefined).length;
  if (loose === 0) return nothing;
  const cause =
    trouble === 'full' ? "This browser's storage is full" : 'This browser blocks its storage';
  const remedy = trouble === 'full' ? 'Remove another, or save a file.' : 'A file keeps it.';
  return notice(
    'warning',
    `${cause}, so ${counted(loose, 'scenario')} will last only as long as this tab. ${remedy}`,
    { label: 'Save the file', run: () => saveAll(store) },
  );
}

function removedNote(store: Store) {
  const removed = lastRemoved.get(store);
  if (!removed) return nothing;
  const run = (event: Event) => {
    focusSoon(event, '.keep input');
    lastRemoved.delete(store);
    const shelf = shelfOf(store);
    const name = shelf.freeName(removed.scenario.name);
    shelf.put({ ...removed, scenario: { ...removed.scenario, name } });
  };
  return html`<div class="removed">
    ${notice('info', `Removed “${removed.scenario.name}”.`, { label: 'Bring it back', run })}
  </div>`;
}

export function notesView(store: Store) {
  const { unreadable } = shelfOf(store);
  const { problem } = linkedIn(store);
  const unread = `${counted(unreadable, 'scenario')} in this browser cannot be read: damaged, or from a newer version. Nothing was deleted.`;
  return html`<div class="scenario-notes" role="status">
    ${troubleNote(store)} ${unreadable > 0 ? notice('warning', unread) : nothing}
    ${problem ? notice('warning', `The link's comparison cannot be shown. ${problem}`) : nothing}
    ${removedNote(store)}
  </div>`;
}
