/** Inputs with their plan, as a file, the browser and a comparison's link hold them. */

import { InputError } from '../../lib/errors.ts';
import { isObject, type JsonObject } from '../../lib/json.ts';
import type { AnyLinkContent, AnyLinkedPlan } from '../../lib/link.ts';
import { StoredFormat } from '../../lib/stored/format.ts';
import { inLowestFormat } from '../../lib/stored/lowest.ts';
import type { Draft } from './draft.ts';
import { planOnShow } from './kept-plan.ts';
import { workOfContent } from './link.ts';
import { isText, objectOf } from './shape.ts';
import type { Store } from './store.ts';
import type { DraftOptions, Json, Work } from './work.ts';

export interface Scenario {
  /** A file of the work on show has none. */
  name?: string;
  /** When it was kept, in ISO 8601. */
  time?: string;
  instance: Draft;
  options: DraftOptions;
  plan?: AnyLinkedPlan;
  /** The days and shifts behind the running times. */
  calendars?: Json;
}

const DAMAGED = 'It is damaged, or holds something that this version cannot show.';

const SCENARIOS = new StoredFormat<JsonObject>({
  steps: [],
  newer: () => 'It comes from a newer version of lotmaint. Open it with that version.',
  damaged: () => DAMAGED,
});

export const scenarioOnShow = (store: Store): Scenario => ({
  instance: inLowestFormat({ format: 1, ...store.instance }),
  options: store.work.options,
  plan: planOnShow(store),
  calendars: store.work.view.calendars,
});

/** Undefined if the page cannot show all of it. */
const workOrNothing = ({ instance, options, plan, calendars }: Scenario) =>
  workOfContent({
    instance,
    options,
    plan,
    view: calendars ? { calendars } : {},
  } as AnyLinkContent);

/** For a scenario that was on show, or that `readScenarios` gave. */
export function workOfScenario(scenario: Scenario): Work {
  const { linkedPlan, ...work } = workOrNothing(scenario)!;
  return { ...work, ...(linkedPlan && { linkedPlan: { ...linkedPlan, kept: 'saved' } }) };
}

export const storedScenarios = (scenarios: Scenario[]) => ({
  version: SCENARIOS.version,
  scenarios,
});

export const holdsScenarios = (stored: unknown): stored is JsonObject =>
  isObject(stored) && 'scenarios' in stored;

const hasMembers = objectOf(
  {
    name: isText,
    time: isText,
    instance: isObject,
    options: isObject,
    plan: isObject,
    calendars: isObject,
  },
  ['instance', 'options'],
);

/** At least one. Throws an InputError with a message for the user. */
export function readScenarios(stored: unknown): [Scenario, ...Scenario[]] {
  const damaged = () => new InputError([{ path: '', message: DAMAGED }]);
  if (!holdsScenarios(stored)) throw damaged();
  const { version, scenarios, ...unknown } = SCENARIOS.upgradeFrom(stored.version)(stored);
  const list: unknown[] = Array.isArray(scenarios) ? scenarios : [];
  const isWhole = (one: unknown) => hasMembers(one) && workOrNothing(one as Scenario);
  if (list.length === 0 || !list.every(isWhole) || Object.keys(unknown).length > 0) throw damaged();
  return list as [Scenario, ...Scenario[]];
}
