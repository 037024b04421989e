/** Rolling forward: the periods that have passed go, and the rest starts from what really happened. */

import { html, nothing } from 'lit';
import { InputError } from '../../../lib/errors.ts';
import { MAX_PERIODS } from '../../../lib/fields.ts';
import type { PlantInstance } from '../../../lib/instance.ts';
import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import { inLowestFormat } from '../../../lib/stored/lowest.ts';
import { rounded } from '../../../lib/time/units.ts';
import { placeOf, withLabels } from '../../common/labels.ts';
import { hoursPerUnit, shortened, timedCodec } from '../../common/time.ts';
import { capitalised, inWords, periodWord, timeUnits } from '../../common/words.ts';
import {
  periodCount,
  productNames,
  resize,
  valueAt,
  withValue,
  type Draft,
} from '../../state/draft.ts';
import { unitsOf } from '../../state/plant.ts';
import { messageOf } from '../../state/solvers.ts';
import type { Store } from '../../state/store.ts';
import { textBox } from '../../widgets/input.ts';
import { button, notice, shortList } from '../../widgets/pieces.ts';
import { gridView } from '../../widgets/table/grid.ts';
import { widthFor } from '../../widgets/table/windowed.ts';
import { NUMBER, type Codec, type Typed } from '../../widgets/typed.ts';
import { restOf, setRolled } from './rolled.ts';

interface Roll {
  instance: PlantInstance;
  plan: AnyPlanResult;
  passed?: Typed;
  added?: Typed;
  /** What the user typed in place of the plan's figures, by JSON Pointer. */
  corrections: Map<string, unknown>;
  /** Why the core would not take the corrected instance. */
  refusal?: unknown;
}

const isWithin = (value: Typed | undefined, least: number, most: number): value is number =>
  Number.isInteger(value) && Number(value) >= least && Number(value) <= most;

/** The two counts, or what is wrong with them. */
function countsOf({ instance, passed, added = 0 }: Roll) {
  const horizon = periodCount(instance);
  if (!isWithin(passed, 1, horizon - 1)) return `From 1 to ${horizon - 1} periods can have passed.`;
  const room = MAX_PERIODS - horizon + passed;
  return isWithin(added, 0, room) ? { passed, added } : `From 0 to ${room} periods can be added.`;
}

function corrected(proposed: Draft, { corrections }: Roll) {
  const typed = [...corrections].filter(([, value]) => value !== undefined);
  return typed.reduce((draft, [path, value]) => withValue(draft, path, value), proposed);
}

async function apply(store: Store, roll: Roll, proposed: Draft, passed: number, added: number) {
  const left = periodCount(proposed);
  const draft = inLowestFormat(resize(corrected(proposed, roll), left + added));
  const { dialog } = store.screen;
  try {
    await (await store.solvers.side()).describe(draft as PlantInstance);
  } catch (error) {
    roll.refusal = error;
    return store.changed();
  }
  if (store.screen.dialog !== dialog) return;
  setRolled(store, { draft, rest: restOf(roll.plan, passed, left) });
  // Where plans tie, the old one stays, and nothing moves without a reason.
  store.startFrom = { draft, plan: restOf(roll.plan, passed, left + added) };
  store.setInstance(draft);
  store.closeDialog();
  store.notify(`The plan now starts in ${inWords(draft, [0])}. Undo takes it back.`);
}

interface Column {
  field: string;
  head: string;
  codec: Codec;
  /** Of one time unit, for a column that gives its field in hours. */
  hours?: number;
}

const STOCKS: Column[] = [
  { field: 'initial_inventory', head: 'In stock', codec: NUMBER },
  { field: 'initial_backlog', head: 'Still owed', codec: NUMBER },
];

/** An age keeps all its digits unless it is corrected. */
const AGE: Codec = { ...NUMBER, write: (age) => NUMBER.write(shortened(age)) };

/** A machine's meter counts hours. Either column corrects the age. */
function ageColumns(draft: Draft): Column[] {
  const [field, hours] = ['initial_age', hoursPerUnit(draft)];
  const own = { field, head: `Age in ${timeUnits(draft)}`, codec: timedCodec(AGE, draft) };
  const codec = timedCodec(AGE, { time_unit: 'hour' });
  return hours ? [own, { field, head: 'Age in hours', codec, hours }] : [own];
}

const scaled = (value: unknown, factor: number) =>
  typeof value === 'number' ? rounded(value * factor) : value;

function factGrids(store: Store, roll: Roll, proposed: Draft) {
  const issues = roll.refusal instanceof InputError ? roll.refusal.issues : [];
  const grid = (id: string, corner: string, columns: Column[], rows: [string, string][]) =>
    gridView({
      id,
      label: columns.map(({ head }) => head).join(', '),
      head: [corner, ...columns.map(({ head }) => head)],
      rows: rows.length,
      firstWidth: widthFor(
        rows.map(([name]) => name),
        90,
        200,
      ),
      columnWidth: 84,
      batch: (edits) => edits(),
      cell(row, column) {
        const [name = '', owner] = rows[row] ?? [];
        const own = columns[column - 1];
        if (!own) return { text: name };
        const { field, head, codec, hours } = own;
        const path = `${owner}/${field}`;
        const planned = valueAt(proposed, path) ?? 0;
        const shown = (value: unknown) => (hours ? scaled(value, hours) : value);
        return {
          input: {
            path: `/rolled${path}${hours ? '/hours' : ''}`,
            label: `${head}, ${name}`,
            codec,
            value: shown(roll.corrections.has(path) ? roll.corrections.get(path) : planned),
            placeholder: codec.write(shown(planned)),
            invalid: issues.some((issue) => issue.path === path),
            set(value) {
              roll.corrections.set(path, hours ? scaled(value, 1 / hours) : value);
              roll.refusal = undefined;
              store.changed();
            },
          },
        };
      },
    });
  const products = productNames(proposed).map((name, at): [string, string] => [
    name,
    `/products/${at}`,
  ]);
  const units = unitsOf(proposed).map(({ label, path }): [string, string] => [label, path]);
  const faults = shortList(
    issues,
    ({ path, message }) => `${capitalised(placeOf(path, proposed))}: ${withLabels(message)}`,
  );
  return html`<p>
      At the start of <b>${inWords(proposed, [0])}</b>, the plan expects these figures. Correct them
      to what really happened.
    </p>
    ${grid('rolled-stock', 'Product', STOCKS, products)}
    ${grid('rolled-ages', 'Machine', ageColumns(proposed), units)}
    ${roll.refusal ? notice('error', issues.length > 0 ? faults : messageOf(roll.refusal)) : nothing}`;
}

function rollView(store: Store, roll: Roll) {
  const { instance, plan } = roll;
  const counts = countsOf(roll);
  const isValid = typeof counts !== 'string';
  const job = isValid
    ? store.jobs.need<Draft>('advance', [roll, counts.passed], async () =>
        (await store.solvers.side()).advance(instance, plan, counts.passed),
      )
    : undefined;
  const proposed = job?.error ? undefined : job?.value;
  const periods = `${capitalised(periodWord(instance))}s`;
  const count = (key: 'passed' | 'added', label: string, help: string) =>
    html`<div class="field">
      <label for="roll-${key}">${label}</label>
      <div class="box">
        ${textBox({
          id: `roll-${key}`,
          path: `/rolled/${key}`,
          codec: NUMBER,
          value: roll[key],
          set(value) {
            Object.assign(roll, { [key]: value, refusal: undefined });
            store.changed();
          },
        })}
      </div>
      <p class="help">${help}</p>
    </div>`;
  const isReady = isValid && proposed && !job?.running;
  const fault = isValid ? job?.error && messageOf(job.error) : counts;
  return html`<div class="step">
    <div class="fields">
      ${count('passed', `${periods} that have passed`, 'They are dropped.')}
      ${count('added', `${periods} to add at the end`, 'They repeat the last, until you edit them.')}
    </div>
    <div role="alert">${fault ? notice('error', fault) : nothing}</div>
    ${proposed ? factGrids(store, roll, proposed) : nothing}
    <div class="tools step-buttons">
      ${button({ label: 'Cancel', run: () => store.closeDialog() })}
      ${button({
        label: 'Roll forward',
        look: 'primary',
        disabled: !isReady,
        run: () => isReady && apply(store, roll, proposed, counts.passed, counts.added),
      })}
    </div>
  </div>`;
}

export function rollButton(store: Store) {
  const { answer, plan } = store;
  if (!answer || !plan || !store.takesFiles || store.work.horizon < 2) return nothing;
  return button({
    label: 'Roll forward',
    icon: 'forward',
    look: 'quiet',
    disabled: store.solving.stale,
    run() {
      const roll = { instance: answer.instance, plan, passed: 1, added: 0, corrections: new Map() };
      store.showDialog({ title: 'Roll forward', body: () => rollView(store, roll) });
    },
  });
}
