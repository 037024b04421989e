/** Days and shifts, as people know a calendar, turned into a machine's running time. */

import { html, nothing } from 'lit';
import { periodWord, timeUnit, timeUnits } from '../../common/words.ts';
import { periodCount, periodNames, type Draft } from '../../state/draft.ts';
import { machinePath, machinesOf, machineTitle } from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { amount, rounded } from '../../widgets/format.ts';
import { textBox } from '../../widgets/input.ts';
import { periodList } from '../../widgets/periods.ts';
import { button, checkbox, notice } from '../../widgets/pieces.ts';
import { NUMBER, type Codec, type Typed } from '../../widgets/typed.ts';

const [DAYS, HOURS] = [7, 24];

interface Week {
  days?: Typed;
  shifts?: Typed;
  hours?: Typed;
}

interface Calendar {
  usual: Week;
  /** What an exception leaves empty is as usual. A later one wins. */
  exceptions: (Week & { periods?: Typed[] })[];
  forAll: boolean;
}

const LABELS = { days: 'Days a week', shifts: 'Shifts a day', hours: 'Hours a shift' };

/** What was last typed. The instance keeps only the running time that follows from it. */
const calendars = new WeakMap<Store, Calendar>();

const isAmount = (value?: Typed): value is number => typeof value === 'number' && value >= 0;

/** Or what is wrong with the week. */
function hoursOf({ days, shifts, hours }: Week, usual: Week = {}) {
  const [d, s, h] = [days ?? usual.days, shifts ?? usual.shifts, hours ?? usual.hours];
  if (!isAmount(d) || !isAmount(s) || !isAmount(h))
    return 'Days, shifts and hours are numbers from 0 up.';
  if (d > DAYS) return `A week has at most ${DAYS} days.`;
  return s * h > HOURS
    ? `${amount(s)} shifts of ${amount(h)} hours do not fit in a day.`
    : d * s * h;
}

/** For each period, or else the first fault. */
function runningTimes(draft: Draft, { usual, exceptions }: Calendar): number[] | string {
  const length = draft.period_length ?? 1;
  if (!isAmount(length)) return 'Fix the period length first.';
  const weekly = hoursOf(usual);
  if (typeof weekly === 'string') return weekly;
  const hours = Array<number>(periodCount(draft)).fill(weekly);
  for (const exception of exceptions) {
    const other = hoursOf(exception, usual);
    if (typeof other === 'string') return other;
    for (const period of exception.periods ?? []) {
      if (typeof period !== 'number' || period < 1 || period > hours.length) {
        return `“${period}” is no period from 1 to ${hours.length}.`;
      }
      hours[period - 1] = other;
    }
  }
  const timeOf = (worked: number) => Number(((length * worked) / (DAYS * HOURS)).toPrecision(6));
  return hours.map((worked) => Math.min(length, timeOf(worked)));
}

function calendarView(store: Store, machine: number, calendar: Calendar) {
  const { draft } = store.work;
  const change = (edit: () => unknown) => {
    edit();
    store.changed();
  };
  const box = (
    row: object,
    key: string,
    id: string,
    label: string,
    codec: Codec,
    placeholder?: string,
  ) =>
    html`<div class="field">
      <label for=${id}>${label}</label>
      <div class="box">
        ${textBox({
          id,
          path: `/${id}`,
          codec,
          placeholder,
          value: Reflect.get(row, key),
          set: (value) => change(() => Reflect.set(row, key, value)),
        })}
      </div>
    </div>`;
  const week = (row: Week, id: string) =>
    Object.entries(LABELS).map(([key, label]) =>
      box(row, key, `${id}-${key}`, label, NUMBER, NUMBER.write(Reflect.get(calendar.usual, key))),
    );
  const exception = (row: Week, at: number) =>
    html`<div class="week" role="group" aria-label="Exception ${at + 1}">
      ${box(row, 'periods', `exception-${at}`, `In ${periodWord(draft)}s`, periodList(periodNames(draft)), 'such as 3, 7-8')}
      ${week(row, `exception-${at}`)}
    </div>`;

  const times = runningTimes(draft, calendar);
  const machines = machinesOf(draft);
  const use = () => {
    if (typeof times === 'string') return;
    store.batch(() => {
      for (const index of calendar.forAll ? machines.keys() : [machine]) {
        const path = `${machinePath(draft, index)}/running_time`;
        store.setField(path, new Set(times).size > 1 ? times : times[0]);
      }
    });
    store.closeDialog();
  };
  const outcome = (all: number[]) => {
    const ends = new Set([Math.min(...all), Math.max(...all)].map(rounded));
    return html`<p class="sentence">
        It runs <b>${[...ends].join(' to ')} ${timeUnits(draft)}</b> in each ${periodWord(draft)}.
      </p>
      <p class="help">
        Its production rate then counts for each ${timeUnit(draft)} of running, round the clock. Its
        lifetime and its standstills count in running time too.
      </p>`;
  };
  return html`<div class="step">
    <div class="week" role="group" aria-label="A usual week">${week(calendar.usual, 'usual')}</div>
    ${calendar.exceptions.map(exception)}
    <div class="tools offers">
      ${button({
        label: `Add ${periodWord(draft)}s that differ`,
        icon: 'add',
        look: 'quiet',
        run: () => change(() => calendar.exceptions.push({})),
      })}
      ${machines.length > 1 && store.takesFiles ? checkbox('For every machine', calendar.forAll, (on) => change(() => (calendar.forAll = on))) : nothing}
    </div>
    <div aria-live="polite">
      ${typeof times === 'string' ? notice('error', times) : outcome(times)}
    </div>
    <div class="tools step-buttons">
      ${button({ label: 'Use this calendar', look: 'primary', disabled: typeof times === 'string', run: use })}
    </div>
  </div>`;
}

export function calendarButton(store: Store, machine: number) {
  const { draft } = store.work;
  if (store.isLocked(`${machinePath(draft, machine)}/running_time`)) return nothing;
  return button({
    label: 'Type it as days and shifts',
    icon: 'calendar',
    look: 'quiet',
    run() {
      const usual = { days: 5, shifts: 2, hours: 8 };
      const calendar = calendars.get(store) ?? { usual, exceptions: [], forAll: false };
      calendars.set(store, calendar);
      const whose = machinesOf(draft).length > 1 ? ` of ${machineTitle(draft, machine)}` : '';
      store.showDialog({
        title: `Working calendar${whose}`,
        body: () => calendarView(store, machine, calendar),
      });
    },
  });
}
