/** The start date's input, and what follows when it changes. */

import { html } from 'lit';
import { calendarOf, dayOf, periodStep } from '../../lib/time/calendar.ts';
import { redatedNames } from '../../lib/time/period-names.ts';
import { periodNames, withValue, type Draft } from '../state/draft.ts';
import type { Store } from '../state/store.ts';

const PATH = '/start_date';

export const UNDATED = 'To have dates, a period must be whole days or months of a known time unit.';

/** Names that are mere numbers, or follow the old date, follow the new one. Others are the user's. */
export function withStartDate(draft: Draft, date: string | undefined): Draft {
  const dated = withValue(draft, PATH, date);
  if (!draft.period_names || !calendarOf(dated)) return dated;
  const names = periodNames(draft);
  const areNumbers = names.every((name) => /^\d{1,3}$/.test(name));
  const next = areNumbers ? undefined : (redatedNames(draft, dated, names) ?? names);
  return withValue(dated, '/period_names', next);
}

export function setStartDate(store: Store, date: string | undefined) {
  if (!store.isLocked(PATH)) store.edit({ draft: withStartDate(store.work.draft, date) }, PATH);
}

export const isUndated = (draft: Draft) => draft.start_date !== undefined && !periodStep(draft);

export interface DateInput {
  id: string;
  value?: string;
  set: (date: string | undefined) => void;
  readonly?: boolean;
}

export function dateBox({ id, value, set, readonly }: DateInput) {
  // While a date is being typed, the box holds none, or one in the year 20.
  const take = ({ target }: Event) => {
    const { value: typed, validity } = target as HTMLInputElement;
    if (typed ? dayOf(typed) !== undefined : !validity.badInput) set(typed || undefined);
  };
  return html`<div class="box">
    <input
      type="date"
      id=${id}
      data-path=${PATH}
      aria-describedby="${id}-note"
      max="9999-12-31"
      ?readonly=${readonly}
      .value=${dayOf(value) === undefined ? '' : value}
      @input=${take}
    />
  </div>`;
}
