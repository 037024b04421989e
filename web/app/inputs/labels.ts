/** What each field of the format is called on the page, with its unit and a line of help. */

import { periodName, productName, type Draft } from '../state/draft.ts';
import { periodWord, timeUnit, timeUnits } from '../ui/words.ts';

export interface FieldWords {
  label: string;
  /** {money}, {time}, {times} and {period} stand for the instance's own words. */
  unit?: string;
  /** The symbol in the model's formulas, and its subscript. */
  symbol?: [string, string?];
  help: string;
}

export const FIELDS = {
  name: { label: 'Name', help: 'The title of the report and of saved files.' },
  time_unit: { label: 'Time unit', help: 'A label, such as week. All times share it.' },
  currency: { label: 'Currency', help: 'A label, such as € or USD.' },
  period_names: { label: 'Period names', help: 'Labels for the columns and charts.' },
  period_length: {
    label: 'Period length',
    unit: '{times}',
    symbol: ['L'],
    help: 'The time that one period spans.',
  },
  horizon: {
    label: 'Horizon',
    unit: '{period}s',
    symbol: ['T'],
    help: 'Periods in the horizon H. Those that you cut off are kept.',
  },
  whole_units: { label: 'Whole units only', help: 'Switch this off for tonnes or litres.' },
  final_backlog: {
    label: 'Demand may stay unmet at the end',
    help: 'It is then charged the last backorder cost, once.',
  },

  rate: {
    label: 'Production rate',
    unit: 'units / {time}',
    symbol: ['g'],
    help: 'Output while it runs.',
  },
  pm_cost: {
    label: 'PM cost',
    unit: '{money}per PM',
    symbol: ['CPR'],
    help: 'A PM resets the age.',
  },
  pm_time: {
    label: 'PM time',
    unit: '{times}',
    symbol: ['TPR'],
    help: 'Standstill per PM.',
  },
  repair_cost: {
    label: 'Repair cost',
    unit: '{money}per failure',
    symbol: ['CMR'],
    help: 'A repair keeps the age.',
  },
  repair_time: {
    label: 'Repair time',
    unit: '{times}',
    symbol: ['TMR'],
    help: 'Standstill per failure.',
  },

  lifetime: { label: 'Lifetime', symbol: ['Λ'], help: 'Time to first failure.' },
  shape: { label: 'Shape', help: 'Above 1, it wears.' },
  scale: { label: 'Scale', unit: '{times}', help: 'Larger lasts longer.' },
  mu: { label: 'Log mean', symbol: ['μ'], help: 'Mean of ln(lifetime).' },
  sigma: { label: 'Log deviation', symbol: ['σ'], help: 'Spread of ln(lifetime).' },
  mean: { label: 'Mean life', unit: '{times}', help: 'Failures do not rise with age.' },
  failures: {
    label: 'Failures by age',
    symbol: ['M'],
    help: 'Expected in the 1st, 2nd, … period after a PM. The last repeats.',
  },

  initial_age: {
    label: 'Age at the start',
    unit: '{times}',
    symbol: ['a', '1'],
    help: 'If empty, the plan opens with a PM.',
  },
  max_pm: { label: 'Most PMs', help: 'Counts a PM in the first period too.' },
  pm_required: { label: 'PM required in', help: 'Names or numbers, such as 3, 7.' },
  pm_forbidden: { label: 'PM forbidden in', help: 'Names or numbers, such as 2, 5-6.' },

  demand: {
    label: 'Demand',
    unit: 'units',
    symbol: ['d'],
    help: 'Units due at the end of each period.',
  },
  holding_cost: {
    label: 'Holding',
    unit: '{money}per unit and {period}',
    symbol: ['h'],
    help: 'Keeping stock.',
  },
  backorder_cost: {
    label: 'Backorder',
    unit: '{money}per unit and {period}',
    symbol: ['b'],
    help: 'Being late. If empty, the product is never late.',
  },
  setup_cost: { label: 'Setup', unit: '{money}per lot', symbol: ['Set'], help: 'Starting a lot.' },
  unit_cost: {
    label: 'Unit cost',
    unit: '{money}per unit',
    symbol: ['π'],
    help: 'Making one unit.',
  },
  initial_inventory: {
    label: 'Opening stock',
    unit: 'units',
    symbol: ['I', '0'],
    help: 'On hand at the start.',
  },
  capacity_use: {
    label: 'Capacity use',
    unit: 'per unit',
    symbol: ['u'],
    help: 'The capacity that one unit takes.',
  },
  setup_time: {
    label: 'Setup time',
    unit: '{times}',
    symbol: ['τ'],
    help: 'Standstill per lot.',
  },

  method: { label: 'Method', help: 'All find the same least cost.' },
  time_limit: { label: 'Time limit', unit: 'seconds', help: 'For each policy.' },
  gap: { label: 'Gap', help: 'The share above the bound that counts as proved.' },
} satisfies Record<string, FieldWords>;

export type FieldKey = keyof typeof FIELDS;

export function unitOf(key: FieldKey, draft: Draft) {
  const words: Record<string, string> = {
    money: draft.currency ? `${draft.currency} ` : '',
    time: timeUnit(draft),
    times: timeUnits(draft),
    period: periodWord(draft),
  };
  const { unit = '' }: FieldWords = FIELDS[key];
  return unit.replace(/{(\w+)}/g, (_, name: string) => words[name] ?? '');
}

const isFieldKey = (key: string): key is FieldKey => Object.hasOwn(FIELDS, key);

/** The core names fields as the format does. Quoted text is the user's, and stays as it is. */
export const withLabels = (message: string) =>
  message.replace(
    /"[^"]*"|set (\w+) to false|\b[a-z]+(?:_[a-z]+)+\b/g,
    (text, switched: string | undefined) => {
      const key = switched ?? text;
      if (!isFieldKey(key)) return text;
      return `${switched ? 'switch off ' : ''}“${FIELDS[key].label}”`;
    },
  );

/** A JSON Pointer in a planner's words, such as "Demand, product B, month 4". */
export function placeOf(path: string, draft: Draft) {
  const steps = path.split('/').slice(1);
  const key = steps.findLast(isFieldKey);
  const last = steps.at(-1) ?? '';
  const isByPeriod =
    key && /^\d+$/.test(last) && !/^(pm_required|pm_forbidden|failures)$/.test(key);
  const place = [
    key && FIELDS[key].label,
    steps[0] === 'products' && steps[1] && `product ${productName(draft, Number(steps[1]))}`,
    isByPeriod && `${periodWord(draft)} ${periodName(draft, Number(last))}`,
  ];
  return place.filter(Boolean).join(', ');
}
