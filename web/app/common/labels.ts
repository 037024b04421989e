/** What an input is called on the page, with its unit and help, as the field table has them. */

import { anyFieldNamed, fieldAt, runsByPeriod } from '../../lib/fields.ts';
import type { Field } from '../../lib/format/table.ts';
import { periodName, productName, type Draft } from '../state/draft.ts';
import { periodWord, timeUnit, timeUnits } from './words.ts';

export type FieldWords = Pick<Field, 'label' | 'unit' | 'symbol' | 'help'>;

/** The inputs that are no field of the instance, by their paths. */
const SETTINGS: Record<string, FieldWords> = {
  '/horizon': {
    label: 'Horizon',
    unit: '{period}s',
    symbol: ['T'],
    help: 'Periods in the horizon H. Those that you cut off are kept.',
  },
  '/method': { label: 'Method', help: 'All find the same least cost.' },
  '/time_limit': { label: 'Time limit', unit: 'seconds', help: 'For each policy.' },
  '/gap': { label: 'Gap', help: 'The share above the bound that counts as proved.' },
};

/** The words of the input at a JSON Pointer. */
export const wordsAt = (path: string): FieldWords =>
  SETTINGS[path] ?? fieldAt(path) ?? { label: '' };

/** What an empty input means. */
export function whenEmpty({ form, default: usual }: Field) {
  return form?.empty ?? (typeof usual === 'number' ? String(usual) : undefined);
}

export function unitOf({ unit = '' }: FieldWords, draft: Draft) {
  const words: Record<string, string> = {
    money: draft.currency ? `${draft.currency} ` : '',
    time: timeUnit(draft),
    times: timeUnits(draft),
    period: periodWord(draft),
  };
  return unit.replace(/{(\w+)}/g, (_, name: string) => words[name] ?? '');
}

/** The core names fields as the format does. Quoted text is the user's, and stays as it is. */
export const withLabels = (message: string) =>
  message.replace(
    /"[^"]*"|set (\w+) to false|\b[a-z]+(?:_[a-z]+)+\b/g,
    (text, switched: string | undefined) => {
      const key = switched ?? text;
      const words = SETTINGS[`/${key}`] ?? anyFieldNamed(key);
      if (!words) return text;
      return `${switched ? 'switch off ' : ''}“${words.label}”`;
    },
  );

/** A JSON Pointer in a planner's words, such as "Demand, product B, month 4". */
export function placeOf(path: string, draft: Draft) {
  const steps = path.split('/').slice(1);
  const field = fieldAt(path);
  const last = steps.at(-1) ?? '';
  const isByPeriod = field && runsByPeriod(field) && /^\d+$/.test(last);
  // The machine and the list of products are no inputs themselves.
  const isInput = !field?.of || field.help !== undefined;
  const place = [
    isInput && wordsAt(path).label,
    steps[0] === 'products' && steps[1] && `product ${productName(draft, Number(steps[1]))}`,
    isByPeriod && `${periodWord(draft)} ${periodName(draft, Number(last))}`,
  ];
  return place.filter(Boolean).join(', ');
}
