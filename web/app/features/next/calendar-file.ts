/** Saves the plan's maintenance for a calendar program. Without a start date, it asks for one. */

import { html } from 'lit';
import type { PlantInstance } from '../../../lib/instance.ts';
import { unitsOf } from '../../../lib/plant.ts';
import {
  calendarOf,
  firstDay,
  isoDay,
  periodStep,
  type Calendar,
} from '../../../lib/time/calendar.ts';
import { calendarBehind } from '../../../lib/time/period-names.ts';
import { dateBox, setStartDate, UNDATED, withStartDate } from '../../common/start-date.ts';
import { inWords } from '../../common/words.ts';
import { periodNames, type Draft } from '../../state/draft.ts';
import type { Store } from '../../state/store.ts';
import { download, fileName } from '../../widgets/files.ts';
import { button } from '../../widgets/pieces.ts';
import { assigned, readSent, storedSent } from './events.ts';
import { icalendar, type DayEvent } from './icalendar.ts';
import { taskWords, type Task } from './tasks.ts';

function save(store: Store, instance: PlantInstance, tasks: Task[], calendar: Calendar) {
  const words = taskWords(instance);
  const plan = instance.name ? `the plan “${instance.name}”` : 'the plan';
  const earlier = readSent(store.work.view.events);
  const units = unitsOf(instance).map(({ machine, component, label }) => {
    const subject = JSON.stringify([instance.name, label]);
    const own = tasks.filter((task) => task.machine === machine && task.component === component);
    const { all, numbers, dropped } = assigned(
      earlier.find((sent) => sent.subject === subject)?.days ?? [],
      own.map(({ period }) => firstDay(calendar, period)),
      calendar.start,
    );
    const event = (number = 0) => ({ day: all[number] ?? 0, subject: subject + number });
    const events: DayEvent[] = [
      ...own.map((task, at) => ({
        ...event(numbers[at]),
        summary: words(task),
        description: `Due at the start of ${inWords(instance, [task.period])}, by ${plan}.`,
      })),
      ...dropped.map((number) => ({
        ...event(number),
        isCancelled: true,
        summary: `Cancelled: ${words({ action: 'maintenance', unit: label })}`,
        description: `No longer in ${plan}.`,
      })),
    ];
    return { subject, days: all, events };
  });
  const events = units.flatMap((unit) => unit.events).sort((a, b) => a.day - b.day);
  const name = fileName(`${instance.name ?? ''} maintenance`, 'ics');
  download(name, icalendar(events, Date.now()), 'text/calendar');
  store.setView('events', storedSent(units));
}

/** Names such as "2027-03" only suggest a date, since they may be fiscal or mark a period's end. */
function suggestedStart(instance: Draft) {
  const names = periodNames(instance).slice(0, 3);
  const calendar = /\d\d/.test(names[0] ?? '') ? calendarBehind(instance, names) : undefined;
  return calendar && isoDay(calendar.start);
}

function askForStart(store: Store, instance: PlantInstance, tasks: Task[]) {
  let date = suggestedStart(instance);
  const set = (typed?: string) => {
    date = typed;
    store.changed();
  };
  const body = () => {
    const calendar = calendarOf({ ...instance, start_date: date });
    const run = () => {
      if (!calendar) return;
      save(store, withStartDate(instance, date) as PlantInstance, tasks, calendar);
      setStartDate(store, date);
      store.closeDialog();
    };
    return html`<div class="step">
      <div class="field">
        <label for="first-day">On which day does ${inWords(instance, [0])} start?</label>
        ${dateBox({ id: 'first-day', value: date, set })}
        <p id="first-day-note" class="help">It becomes the plan's start date.</p>
      </div>
      <div class="tools step-buttons">
        ${button({ label: 'Save', look: 'primary', disabled: !calendar, run })}
      </div>
    </div>`;
  };
  store.showDialog({ title: 'Save as iCalendar', body });
}

export function calendarFileButton(store: Store, instance: PlantInstance, tasks: Task[]) {
  if (!periodStep(instance)) return html`<span class="help">${UNDATED}</span>`;
  const calendar = calendarOf(instance);
  return button({
    label: 'Save as iCalendar',
    icon: 'calendar',
    look: 'quiet',
    disabled: store.solving.stale,
    run: () =>
      calendar ? save(store, instance, tasks, calendar) : askForStart(store, instance, tasks),
  });
}
