/** Inputs with their plan, as a file, the browser and a comparison's link hold them. */

import { InputError } from '../../lib/errors.ts';
import { isObject, type JsonObject } from '../../lib/json.ts';
import type { AnyLinkContent, AnyLinkedPlan } from '../../lib/link.ts';
import { StoredFormat, unchanged } from '../../lib/stored/format.ts';
import { inLowestFormat } from '../../lib/stored/lowest.ts';
import type { Draft } from './draft.ts';
import { planOnShow } from './kept-plan.ts';
import { contentOf, without, workOfContent } from './link.ts';
import { isText } from './shape.ts';
import type { Store } from './store.ts';
import { madeInView, type DraftOptions, type Json, type Work } from './work.ts';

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
  /** The rest of the work, as a link has it. */
  view?: JsonObject;
  /** The members of a link that the page has no use for. */
  extras?: JsonObject;
}

const SCENARIOS = new StoredFormat<JsonObject>({
  steps: [unchanged],
  newer: () => 'It comes from a newer version of lotmaint. Open it with that version.',
  damaged: () => 'It is damaged: its version is missing, or no whole number.',
});

/** All the work on show. Of how it is looked at, it keeps only what `view` has. */
export function scenarioOnShow(store: Store, view = madeInView(store.work)): Scenario {
  const { work } = store;
  return {
    instance: inLowestFormat({ format: 1, ...store.instance }),
    options: work.options,
    plan: planOnShow(store),
    calendars: view.calendars,
    view: without(contentOf({ ...work, view }).view, 'calendars', 'tab', 'pair', 'embed'),
    extras: work.linkExtras,
  };
}

/** Undefined if the page cannot show all of it. */
const workOrNothing = ({ instance, options, plan, calendars, view, extras }: Scenario) =>
  workOfContent({
    ...extras,
    instance,
    options,
    plan,
    view: { ...view, ...(calendars && { calendars }) },
  } as AnyLinkContent);

/** For a scenario that was on show, or that `readScenarios` gave. */
export function workOfScenario(scenario: Scenario): Work {
  const { linkedPlan, ...work } = workOrNothing(scenario)!;
  return { ...work, ...(linkedPlan && { linkedPlan: { ...linkedPlan, kept: 'saved' } }) };
}

/** Version 1 wherever that holds them, for an older page to open them. */
export const storedScenarios = (scenarios: Scenario[]) => ({
  version: scenarios.some(({ view, extras }) => view ?? extras) ? SCENARIOS.version : 1,
  scenarios,
});

export const holdsScenarios = (stored: unknown): stored is JsonObject =>
  isObject(stored) && 'scenarios' in stored;

const MEMBERS: Record<keyof Scenario, (value: unknown) => boolean> = {
  name: isText,
  time: isText,
  instance: isObject,
  options: isObject,
  plan: isObject,
  calendars: isObject,
  view: isObject,
  extras: isObject,
};
const NEEDED = ['instance', 'options'] as const;

const damagedAt = (path: string, cause: string) =>
  new InputError([{ path, message: `It is damaged, or from a newer version: ${cause}.` }]);

function checkScenario(one: unknown, index: number) {
  const fault = (member: string, cause: string) =>
    damagedAt(`/scenarios/${index}/${member}`, `“${member}” ${cause}`);
  if (!isObject(one)) throw damagedAt(`/scenarios/${index}`, 'this is no scenario');
  for (const member of NEEDED) if (!(member in one)) throw fault(member, 'is missing');
  for (const [member, value] of Object.entries(one)) {
    if (!Object.hasOwn(MEMBERS, member)) throw fault(member, 'is unknown');
    if (!MEMBERS[member as keyof Scenario](value)) throw fault(member, 'is of the wrong kind');
  }
  // Each member joins in turn, so that the first that cannot be shown is named.
  let scenario = { options: {} } as Scenario;
  for (const member of [...NEEDED, 'plan', 'calendars', 'view'] as const) {
    scenario = { ...scenario, [member]: one[member] };
    if (!workOrNothing(scenario)) throw fault(member, 'holds something that cannot be shown');
  }
}

/** At least one. Throws an InputError with a message for the user. */
export function readScenarios(stored: unknown): [Scenario, ...Scenario[]] {
  if (!holdsScenarios(stored)) throw damagedAt('', 'it holds no scenarios');
  const { version, scenarios, ...others } = SCENARIOS.upgradeFrom(stored.version)(stored);
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw damagedAt(`/${unknown}`, `“${unknown}” is unknown`);
  const list: unknown[] = Array.isArray(scenarios) ? scenarios : [];
  if (list.length === 0) throw damagedAt('/scenarios', 'it holds no scenarios');
  list.forEach(checkScenario);
  return list as [Scenario, ...Scenario[]];
}
