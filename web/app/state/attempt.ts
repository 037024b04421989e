/** Keeps a student's plan in an embed, with the inputs beside it, until "Start again". */

import { checksum, fingerprint } from './fingerprint.ts';
import { readSaved, savedText } from './saved.ts';
import { readText, writeText, type Place } from './storage.ts';
import type { Store } from './store.ts';
import type { Work } from './work.ts';

/** Two exercises on one instance differ in their settings. */
const keyOf = ({ config }: Store, start: Work) =>
  `lotmaint.attempt.${fingerprint(start)}-${checksum(JSON.stringify(config.embed ?? {}))}`;

/** It writes to each of the places, and reads from the first that has the plan. */
export function keepAttempts(store: Store, placesFor: (start: Work) => Place[]) {
  let seen: { start?: Work; work?: Work } = {};
  let hasAttempt = false;

  function bringBack(start: Work) {
    const texts = placesFor(start).map((place) => readText(place, keyOf(store, start)));
    const { work } = readSaved(texts.find(Boolean) ?? '');
    hasAttempt = work !== undefined;
    if (!work) return;
    store.edit({ ...work, view: start.view });
    store.notify("Your plan is as you left it. “Start again” goes back to the author's.");
  }

  function follow() {
    const [before, { work }, { start }] = [seen, store, store.config];
    seen = { start, work };
    if (!start) return;
    if (start !== before.start) return bringBack(start);
    if (work === before.work || work.view.embed !== start.view.embed) return;
    const hadAttempt = hasAttempt;
    hasAttempt = work.ownPlan !== undefined && work.ownPlan !== start.ownPlan;
    if (!hasAttempt && !hadAttempt) return;
    // The settings are in the key, and must stay the very object that the embed was made from.
    const text = hasAttempt ? savedText({ work: { ...work, view: {} } }) : undefined;
    for (const place of placesFor(start)) writeText(place, keyOf(store, start), text);
  }

  store.subscribe(follow);
  follow();
}
