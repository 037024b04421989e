/** The panel of scenarios: keep them, choose two, and pass their comparison on. */

import { html, nothing } from 'lit';
import type { AnyLinkContent } from '../../../lib/link.ts';
import { saveScenarios } from '../../common/scenario-file.ts';
import { seenIn } from '../../state/link.ts';
import { scenarioOnShow, storedScenarios, type Scenario } from '../../state/scenario.ts';
import { shelfOf } from '../../state/shelf.ts';
import type { Store } from '../../state/store.ts';
import { focusSoon } from '../../widgets/directives.ts';
import { button, select } from '../../widgets/pieces.ts';
import { comparisonView } from './comparison.ts';
import { keepForm, listView, notesView, saveAll } from './list.ts';
import {
  entriesOf,
  linkedIn,
  ON_SHOW,
  ON_SHOW_NAME,
  sideOf,
  sideOnShow,
  type Entry,
} from './sides.ts';

type Keys = [before: string, now: string];

const choose = (store: Store, keys: Keys) => store.setView('pair', keys);

/** Undefined stands for the work on show. */
function chosenOf(store: Store, entries: Entry[]): [Entry | undefined, Entry | undefined] {
  const { pair } = store.work.view;
  const named = (key: unknown) => entries.find((entry) => entry.key === key);
  if (Array.isArray(pair) && pair.every((key) => key === ON_SHOW || named(key)))
    return [named(pair[0]), named(pair[1])];
  const [first = entries.at(-1), second] = linkedIn(store).entries;
  return [first, second];
}

/** It opens on the later of the two, which is all that an older page shows. */
function share(store: Store, pair: (Entry | undefined)[]) {
  const [before, now] = pair
    .map((entry) => entry?.scenario ?? { name: 'Working plan', ...scenarioOnShow(store) })
    .map((scenario): Scenario => ({ ...scenario, view: seenIn(scenario.view) })) as [
    Scenario,
    Scenario,
  ];
  const { instance, options, plan } = now;
  const view = { ...now.view, tab: 'compare', comparison: storedScenarios([before, now]) };
  store.config.share?.({
    content: { instance, options, plan, view } as AnyLinkContent,
    holds: 'The link holds both scenarios with their plans, and opens on their comparison.',
    saveFile: () => saveScenarios('comparison.lotmaint.json', [before, now]),
  });
}

function compareView(store: Store, entries: Entry[]) {
  const pair = chosenOf(store, entries);
  const keys = pair.map((entry) => entry?.key ?? ON_SHOW) as Keys;
  const options = [
    ...entries.map(({ key, scenario }) => [key, scenario.name] as const),
    [ON_SHOW, ON_SHOW_NAME] as const,
  ];
  const menu = (side: 0 | 1, label: string) =>
    html`<span class="side">
      <label for="scenario-${side}">${label}</label>
      ${select({
        id: `scenario-${side}`,
        value: keys[side],
        options,
        set: (key) => choose(store, keys.with(side, key) as Keys),
      })}
    </span>`;
  const side = (entry?: Entry) => (entry ? sideOf(store, entry) : sideOnShow(store));
  const isStale = keys.includes(ON_SHOW) && store.solving.stale;
  const run = () => share(store, pair);
  return html`<div class="tools scenario-choice">
      ${menu(0, 'Compare')} ${menu(1, 'with')}
      ${button({ label: 'Share the comparison', icon: 'link', look: 'quiet', disabled: isStale, run })}
    </div>
    <div class="comparison ${isStale ? 'stale' : ''}">
      ${comparisonView(store, side(pair[0]), side(pair[1]))}
    </div>`;
}

function linkTools(store: Store) {
  const { entries, problem } = linkedIn(store);
  if (entries.length === 0 && !problem) return nothing;
  const dismiss = (event: Event) => {
    focusSoon(event, '.keep input');
    store.setView('comparison', undefined);
  };
  const keep = (event: Event) => {
    const [before, now] = entries.map(({ scenario }) => shelfOf(store).add(scenario).key);
    dismiss(event);
    choose(store, [before ?? ON_SHOW, now ?? ON_SHOW]);
  };
  return [
    problem ? nothing : button({ label: "Keep the link's scenarios", run: keep }),
    button({ label: 'Dismiss', name: "Dismiss the link's scenarios", look: 'quiet', run: dismiss }),
  ];
}

export function scenariosView(store: Store) {
  const entries = entriesOf(store);
  const save = () => saveAll(store);
  return html`${
      entries.length === 0
        ? html`<p class="lede">
            Keep the inputs and the plan on show under a name. Then change something, and see what
            it costs and what moves.
          </p>`
        : nothing
    }
    ${listView(store)}
    <div class="tools scenario-tools">
      ${keepForm(store, ({ key }) => choose(store, [key, ON_SHOW]))} ${linkTools(store)}
      ${
        shelfOf(store).kept.length > 0
          ? button({ label: 'Save all as a file', icon: 'download', look: 'quiet', run: save })
          : nothing
      }
    </div>
    ${notesView(store)} ${entries.length > 0 ? compareView(store, entries) : nothing}`;
}
