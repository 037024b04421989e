/** Keeping the work on show under a name, and the list of what is kept. */

import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { sizeWords, timeWords } from '../../common/facts.ts';
import { Removals } from '../../common/removals.ts';
import { saveScenarios } from '../../common/scenario-file.ts';
import { POLICY_WORDS } from '../../common/words.ts';
import { freeName } from '../../state/names.ts';
import { scenarioOnShow, workOfScenario } from '../../state/scenario.ts';
import { shelfOf, type Kept, type Named } from '../../state/shelf.ts';
import type { Store } from '../../state/store.ts';
import { focusSoon } from '../../widgets/directives.ts';
import { counted, money } from '../../widgets/format.ts';
import { button, notice } from '../../widgets/pieces.ts';
import { linkedIn, sideOf, type Entry } from './sides.ts';

const LONGEST_NAME = 60;
/** The keys of the view that stay as they are when a scenario opens. */
const PLACE_IN_PAGE = ['tab', 'comparison', 'pair'];

const removals = new Removals('.scenario-notes');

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
  return [
    ...sizeWords(instance),
    options.policy && options.policy !== 'integrated' && POLICY_WORDS[options.policy].name,
    timeWords(time),
  ];
}

function open(store: Store, scenario: Named) {
  const work = workOfScenario(scenario);
  const place = Object.entries(store.work.view).filter(([key]) => PLACE_IN_PAGE.includes(key));
  store.load({ ...work, view: { ...work.view, ...Object.fromEntries(place) } });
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
    class="kept-name"
    aria-label="Name of ${scenario.name}"
    title="Rename"
    autocomplete="off"
    maxlength=${LONGEST_NAME}
    .value=${scenario.name}
    @change=${rename}
  />`;
}

function removeButton(store: Store, kept: Kept) {
  const { scenario } = kept;
  const shelf = shelfOf(store);
  const bringBack = (event: Event) => {
    focusSoon(event, '.keep input');
    shelf.put({ ...kept, scenario: { ...scenario, name: shelf.freeName(scenario.name) } });
  };
  return removals.button(store, { name: scenario.name, bringBack }, () => shelf.remove(kept));
}

function rowView(store: Store, entry: Entry, kept?: Kept) {
  const { scenario } = entry;
  const { plan, isWaiting } = sideOf(store, entry);
  const origin = kept ? kept.text === undefined && 'in this tab only' : 'from the link';
  return html`<li>
    <div class="kept-words">
      ${kept ? nameBox(store, kept) : html`<span class="kept-name clipped">${scenario.name}</span>`}
      <span class="help">${[...factsOf(scenario), origin].filter(Boolean).join(' · ')}</span>
    </div>
    <b class="kept-total">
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
  return html`<ul class="kept-list" aria-label="Scenarios">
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

export function notesView(store: Store) {
  const { unreadable } = shelfOf(store);
  const { problem } = linkedIn(store);
  const unread = `${counted(unreadable, 'scenario')} in this browser cannot be read: damaged, or from a newer version. Nothing was deleted.`;
  return html`<div class="scenario-notes" role="status">
    ${troubleNote(store)} ${unreadable > 0 ? notice('warning', unread) : nothing}
    ${problem ? notice('warning', `The link's comparison cannot be shown. ${problem}`) : nothing}
    ${removals.view(store)}
  </div>`;
}
