/** The input that suits a field of the table. A new field with a `form` needs nothing more. */

import { html } from 'lit';
import type { Field } from '../../../lib/format/table.ts';
import { field, gridFaults, idOf, labelled, seriesField } from '../../common/fields.ts';
import { whenEmpty } from '../../common/labels.ts';
import { dateBox, isUndated, setStartDate, UNDATED } from '../../common/start-date.ts';
import { conversionOffer, setTimeUnit } from '../../common/time.ts';
import { rulesWithoutWhatIfs } from '../../state/carry-over.ts';
import { pathOf, periodNames, valueAt, withValue, type Draft } from '../../state/draft.ts';
import { unitsOf } from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { periodList } from '../../widgets/periods.ts';
import { checkbox } from '../../widgets/pieces.ts';
import { NUMBER, NUMBER_LIST, TEXT, type Codec } from '../../widgets/typed.ts';

/** What a switch writes when it is off and when it is on. */
const positionsOf = ({ choices }: Field) => choices?.toReversed() ?? [false, true];

export function isSwitchedOn(draft: Draft, entry: Field) {
  return (valueAt(draft, pathOf(entry)) ?? entry.default) === positionsOf(entry)[1];
}

function switchInput(store: Store, entry: Field) {
  const path = pathOf(entry);
  const set = (on: boolean) => {
    const value = positionsOf(entry)[Number(on)];
    store.batch(() => store.setField(path, value === entry.default ? undefined : value));
  };
  return html`<div class="field whole">
    ${checkbox(entry.label, isSwitchedOn(store.work.draft, entry), set, store.isLocked(path))}
    <p class="help">${entry.help}</p>
    ${gridFaults(store, store.issuesAt(path))}
  </div>`;
}

/** Rules typed here are the calendar itself, and no what-if. */
function calendarInput(store: Store, path: string, placeholder?: string) {
  return field(store, path, {
    codec: periodList(periodNames(store.work.draft)),
    placeholder,
    set(value) {
      const draft = withValue(store.work.draft, path, value);
      store.edit({ draft, rulesBeforeWhatIf: rulesWithoutWhatIfs(store.work, draft) }, path);
    },
  });
}

function startDateInput(store: Store, path: string) {
  const { draft } = store.work;
  const box = dateBox({
    id: idOf(path),
    value: draft.start_date,
    set: (date) => setStartDate(store, date),
    readonly: store.isLocked(path),
  });
  return labelled(store, path, box, undefined, isUndated(draft) ? UNDATED : undefined);
}

/** A phone's decimal keypad has no minus. */
const SIGNED_NUMBER: Codec = { ...NUMBER, inputMode: 'text' };

function codecOf({ type, range }: Field) {
  if (type === 'text') return TEXT;
  if (type === 'numbers') return NUMBER_LIST;
  return range === 'any' ? SIGNED_NUMBER : NUMBER;
}

/** What stands in each period when an empty series is switched to vary, where 0 would change it. */
function emptySeries(draft: Draft, { name, owner }: Field, at: string) {
  if (name === 'running_time') return draft.period_length ?? 1;
  if (name === 'crews') return unitsOf(draft).length;
  const machine = at.replace(/\/components\/\d+$/, '');
  return owner === 'component' ? [valueAt(draft, `${machine}/${name}`)].flat()[0] : undefined;
}

function inputFor(store: Store, entry: Field, owner: string) {
  const [path, placeholder] = [pathOf(entry, owner), whenEmpty(entry)];
  if (entry.name === 'time_unit') {
    return [
      field(store, path, { codec: TEXT, set: (unit) => setTimeUnit(store, unit) }),
      conversionOffer(store),
    ];
  }
  if (entry.name === 'start_date') return startDateInput(store, path);
  switch (entry.type) {
    case 'series':
      return seriesField(store, path, placeholder, emptySeries(store.work.draft, entry, owner));
    case 'periods':
      return calendarInput(store, path, placeholder);
    case 'boolean':
    case 'choice':
      return switchInput(store, entry);
    default:
      return field(store, path, { codec: codecOf(entry), placeholder });
  }
}

/** `owner` is the JSON Pointer of the object that holds the fields. */
export const inputsFor = (store: Store, entries: Field[], owner = '') =>
  entries.map((entry) => inputFor(store, entry, owner));

export const usesAny = (store: Store, entries: Field[], owner = '') =>
  entries.some((entry) => valueAt(store.work.draft, pathOf(entry, owner)) !== undefined);
