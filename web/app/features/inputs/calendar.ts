/** Days and shifts, as people know a calendar, turned into a machine's running time. */

import { html, nothing } from 'lit';
import { LIMITS } from '../../../lib/format/table.generated.ts';
import { periodWord, timeUnit, timeUnits } from '../../common/words.ts';
import { periodCount, periodNames, type Draft } from '../../state/draft.ts';
import {
  machineName,
  machineNames,
  machinePath,
  machinesOf,
  machineTitle,
} from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { amount, counted, rounded } from '../../widgets/format.ts';
import { textBox } from '../../widgets/input.ts';
import { periodList } from '../../widgets/periods.ts';
import { button, checkbox, notice } from '../../widgets/pieces.ts';
import { NUMBER, type Codec, type Typed } from '../../widgets/typed.ts';
import {
  readCalendars,
  storedCalendars,
  type Calendar,
  type KeptCalendar,
  type Week,
} from './kept-calendars.ts';

const [DAYS, HOURS] = [7, 24];

type Typing = Calendar & { forAll: boolean };

const LABELS = { days: 'Days a week', shifts: 'Shifts a day', hours: 'Hours a shift' };

const USUAL: Calendar = { usual: { days: 5, shifts: 2, hours: 8 }, exceptions: [] };
/** Older ones are kept too, since undo may bring their running time back. */
const MOST_KEPT = 2 * LIMITS.machines;

/** A dialog that was closed before its calendar was used. */
const unused = new WeakMap<Draft, Map<number, Typing>>();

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

const runningTime = (length: number, weeklyHours: number) =>
  Math.min(length, Number(((length * weeklyHours) / (DAYS * HOURS)).toPrecision(6)));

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
  return hours.map((worked) => runningTime(length, worked));
}

const keptIn = ({ work }: Store) => readCalendars(work.view.calendars);

const givenTimes = (draft: Draft, machine: number) => {
  const given = [machinesOf(draft)[machine]?.running_time].flat();
  return Array.from({ length: periodCount(draft) }, (_, t) => given[t] ?? given[0]);
};

/** Six digits are kept, and a change of unit may move the last. */
const isSameTime = (a: unknown, b: unknown) => Math.abs(Number(a) - Number(b)) <= 2e-5 * Number(a);

/**
 * The calendar with each exception in the periods that now have its running time. Periods come and
 * go by rolling, imports and the horizon, so the numbers that were typed cannot be trusted.
 */
function placed(draft: Draft, { usual, exceptions }: Calendar, given: unknown[]): Calendar {
  const timeOf = (week: Week) => {
    const hours = hoursOf(week, usual);
    return typeof hours === 'string' ? NaN : runningTime(Number(draft.period_length ?? 1), hours);
  };
  const [usualTime, times] = [timeOf({}), exceptions.map(timeOf)];
  const owners = given.map((time, t) => {
    const fitting = exceptions.filter((_, at) => isSameTime(time, times[at]));
    const typed = fitting.findLast(({ periods }) => periods?.includes(t + 1));
    return typed ?? (isSameTime(time, usualTime) ? undefined : fitting[0]);
  });
  const moved = exceptions.map((exception) => ({
    ...exception,
    periods: [...owners.keys()].filter((t) => owners[t] === exception).map((t) => t + 1),
  }));
  return { usual, exceptions: moved.filter(({ periods }) => periods.length > 0) };
}

/** The calendar that gives the machine's running time, its own before another machine's. */
function calendarInUse(store: Store, machine: number) {
  const { draft } = store.work;
  const given = givenTimes(draft, machine);
  const isOwn = (one: KeptCalendar) => Number(one.machine === machineName(draft, machine));
  return keptIn(store)
    .toSorted((a, b) => isOwn(b) - isOwn(a))
    .map((calendar) => placed(draft, calendar, given))
    .find((calendar) => {
      const times = runningTimes(draft, calendar);
      return typeof times !== 'string' && times.every((time, t) => isSameTime(time, given[t]));
    });
}

/** With none in use, the one last typed for this machine or another, as it stands there. */
function calendarToOffer(store: Store, machine: number) {
  const { draft } = store.work;
  const kept = keptIn(store);
  const last = kept.find((one) => one.machine === machineName(draft, machine)) ?? kept[0];
  if (!last) return USUAL;
  const source = machineNames(draft).indexOf(last.machine);
  return placed(draft, last, givenTimes(draft, source < 0 ? machine : source));
}

function keep(store: Store, machine: string, { usual, exceptions }: Calendar) {
  const latest = { machine, usual, exceptions };
  const others = keptIn(store).filter((one) => JSON.stringify(one) !== JSON.stringify(latest));
  store.setView('calendars', storedCalendars([latest, ...others].slice(0, MOST_KEPT)));
}

function calendarView(store: Store, machine: number, calendar: Typing) {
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
    keep(store, machineName(draft, machine), calendar);
    unused.delete(draft);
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

function showCalendar(store: Store, machine: number) {
  const { draft } = store.work;
  const last = calendarInUse(store, machine) ?? calendarToOffer(store, machine);
  const typing = unused.get(draft) ?? new Map<number, Typing>();
  const calendar = typing.get(machine) ?? { ...structuredClone(last), forAll: false };
  unused.set(draft, typing.set(machine, calendar));
  const whose = machinesOf(draft).length > 1 ? ` of ${machineTitle(draft, machine)}` : '';
  store.showDialog({
    title: `Working calendar${whose}`,
    body: () => calendarView(store, machine, calendar),
  });
}

function inWords(draft: Draft, { usual: { days, shifts, hours }, exceptions }: Calendar) {
  const week = `${counted(Number(days), 'day')} × ${counted(Number(shifts), 'shift')} × ${counted(Number(hours), 'hour')}`;
  const others = new Set(exceptions.flatMap(({ periods = [] }) => periods)).size;
  return others > 0 ? `${week}, but for ${counted(others, periodWord(draft))}` : week;
}

export function calendarButton(store: Store, machine: number) {
  const { draft } = store.work;
  if (store.isLocked(`${machinePath(draft, machine)}/running_time`)) return nothing;
  const inUse = calendarInUse(store, machine);
  return [
    button({
      label: 'Type it as days and shifts',
      icon: 'calendar',
      look: 'quiet',
      run: () => showCalendar(store, machine),
    }),
    inUse ? html`<span class="help calendar-in-use">${inWords(draft, inUse)}</span>` : nothing,
  ];
}
