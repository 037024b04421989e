/** What an input is called on the page, with its unit and help, as the field table has them. */

import { anyFieldNamed, fieldAt, runsByPeriod } from '../../lib/fields.ts';
import type { Field } from '../../lib/format/table.ts';
import { titled } from '../../lib/plant.ts';
import { periodName, productName, valueAt, type Draft } from '../state/draft.ts';
import { componentTitle, machinesOf, machineTitle, placeIn, serviceTitle } from '../state/plant.ts';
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

/** The machine, the component and the service on a JSON Pointer, where there is a choice. */
function ownersAt(path: string, draft: Draft) {
  const place = placeIn(path);
  if (!place) return [];
  const machines = machinesOf(draft);
  const machine = machines[place.machine];
  const { component } = place;
  const service = /\/services\/(\d+)/.exec(path)?.[1];
  const unit = component === undefined ? machine : machine?.components?.[component];
  return [
    machines.length > 1 && machineTitle(draft, place.machine),
    component !== undefined && componentTitle(machine, component),
    service && serviceTitle(unit, Number(service)),
  ];
}

/** A JSON Pointer in a planner's words, such as "Demand, product B, month 4". */
export function placeOf(path: string, draft: Draft) {
  const steps = path.split('/').slice(1);
  const field = fieldAt(path);
  const last = steps.at(-1) ?? '';
  const isByPeriod = field && runsByPeriod(field) && /^\d+$/.test(last);
  // The machine and the list of products are no inputs themselves.
  const isInput = !field?.of || field.help !== undefined;
  const route = /^\/products\/\d+\/routes\/\d+/.exec(path)?.[0];
  const machine = route && valueAt(draft, `${route}/machine`);
  const place = [
    isInput && wordsAt(path).label,
    ...ownersAt(path, draft),
    steps[0] === 'products' && steps[1] && `product ${productName(draft, Number(steps[1]))}`,
    typeof machine === 'string' && machine && `on ${titled('machine', machine)}`,
    isByPeriod && `${periodWord(draft)} ${periodName(draft, Number(last))}`,
  ];
  return place.filter(Boolean).join(', ');
}
