/**
 * The scenarios that the user keeps. Each has a key of its own in the browser's storage, so that
 * two tabs cannot overwrite each other's, and one that is damaged or too large harms no other.
 */

import { freeName } from './names.ts';
import { readScenarios, storedScenarios, type Scenario } from './scenario.ts';
import { newKey, textsUnder, writeText } from './storage.ts';
import type { Store } from './store.ts';

const PREFIX = 'lotmaint.scenario.';

export type Named = Scenario & { name: string };

export interface Kept {
  key: string;
  scenario: Named;
  /** What the storage holds for it. Without that, it lasts only as long as the page. */
  text?: string;
  /** It is not stored as it now is, nor saved in a file. */
  isAtRisk?: boolean;
}

const inOrder = (a: Kept, b: Kept) =>
  (a.scenario.time ?? '').localeCompare(b.scenario.time ?? '') || a.key.localeCompare(b.key);

class Shelf {
  /** The oldest first. */
  kept: Kept[] = [];
  /** How many stored ones this version cannot read. They stay in the storage as they are. */
  unreadable = 0;
  /** Why the last one could not be stored. */
  trouble?: 'full' | 'blocked';

  constructor(private readonly store: Store) {
    this.read();
    addEventListener('storage', ({ key }) => {
      if (key !== null && !key.startsWith(PREFIX)) return;
      this.read();
      store.changed();
    });
    addEventListener('beforeunload', (event) => {
      if (this.kept.some(({ isAtRisk }) => isAtRisk)) event.preventDefault();
    });
  }

  private get storage() {
    const { storage } = this.store.config;
    if (!storage) throw new Error('This calculator has no storage.');
    return storage();
  }

  private read() {
    const texts = textsUnder(() => this.storage, PREFIX);
    if (!texts) return;
    const loose = this.kept.filter(({ text }) => text === undefined);
    const entryOf = ([key, text]: [string, string]): Kept | undefined => {
      const known = this.kept.find((one) => one.key === key && one.text === text);
      try {
        return known ?? { key, text, scenario: namedIn(text) };
      } catch {
        return undefined;
      }
    };
    const stored = texts.filter(([key]) => !loose.some((one) => one.key === key)).map(entryOf);
    this.unreadable = stored.filter((one) => !one).length;
    this.kept = [...stored.filter((one) => one !== undefined), ...loose].sort(inOrder);
  }

  /** In place of the one with its key, if there is one. */
  put({ key, scenario }: Kept): Kept {
    const text = JSON.stringify(storedScenarios([scenario]));
    let entry: Kept = { key, scenario, text };
    try {
      this.storage.setItem(key, text);
    } catch (error) {
      const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
      this.trouble = isFull ? 'full' : 'blocked';
      entry = { key, scenario, isAtRisk: true };
    }
    this.kept = [...this.kept.filter((one) => one.key !== key), entry].sort(inOrder);
    this.store.changed();
    return entry;
  }

  /** `wanted`, or that with a number if another has it. */
  freeName(wanted: string, own?: Kept) {
    const taken = this.kept.filter(({ key }) => key !== own?.key).map((one) => one.scenario.name);
    return freeName(taken, (attempt) => (attempt ? `${wanted} (${attempt + 1})` : wanted));
  }

  /** One that is here already is not added again. */
  add(scenario: Named): Kept {
    const text = JSON.stringify(scenario);
    const same = this.kept.find(
      (one) => one.scenario.time === scenario.time && JSON.stringify(one.scenario) === text,
    );
    const named = { ...scenario, name: this.freeName(scenario.name) };
    return same ?? this.put({ key: newKey(PREFIX), scenario: named });
  }

  /** The room that it leaves goes to those that found none. */
  remove({ key }: Kept) {
    writeText(this.store.config.storage, key);
    this.kept = this.kept.filter((one) => one.key !== key);
    for (const loose of this.kept.filter(({ text }) => text === undefined)) this.put(loose);
    this.store.changed();
  }

  markSavedInFile() {
    this.kept = this.kept.map((one) => ({ ...one, isAtRisk: false }));
    this.store.changed();
  }
}

function namedIn(text: string): Named {
  const [scenario, other] = readScenarios(JSON.parse(text));
  if (scenario.name === undefined || other) throw new Error('Not one scenario with a name.');
  return scenario as Named;
}

const shelves = new WeakMap<Store, Shelf>();

export function shelfOf(store: Store) {
  const shelf = shelves.get(store) ?? new Shelf(store);
  shelves.set(store, shelf);
  return shelf;
}
