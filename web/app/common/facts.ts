/** The facts by which a list tells one piece of work from another. */

import { periodCount, type Draft } from '../state/draft.ts';
import { machinesOf } from '../state/plant.ts';
import { counted } from '../widgets/format.ts';
import { periodWord } from './words.ts';

export function sizeWords(instance: Draft) {
  const machines = machinesOf(instance).length;
  return [
    ...(machines > 1 ? [counted(machines, 'machine')] : []),
    counted(instance.products.length, 'product'),
    counted(periodCount(instance), periodWord(instance)),
  ];
}

/** Empty for what is no time in ISO 8601. */
export function timeWords(time = '') {
  const date = new Date(time);
  return date.getTime() ? date.toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' }) : '';
}
