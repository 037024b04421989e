/** All of the plan's maintenance in the order of time, on the page and as a calendar file. */

import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { PlantInstance } from '../../../lib/instance.ts';
import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import { capitalised, inWords } from '../../common/words.ts';
import { machinesOf, unitsOf } from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { download, fileName } from '../../widgets/files.ts';
import { button } from '../../widgets/pieces.ts';
import { periodStarts } from './dates.ts';
import { icalendar } from './icalendar.ts';
import { tasksOf, type Task } from './tasks.ts';

function taskWords(instance: PlantInstance) {
  const isNamed = unitsOf(instance).length > 1 || machinesOf(instance)[0]?.name;
  return ({ action, unit }: Task) => (isNamed ? `${action} on ${unit}` : action);
}

function save(instance: PlantInstance, tasks: Task[], starts: number[]) {
  const words = taskWords(instance);
  const plan = instance.name ? `, by the plan “${instance.name}”` : '';
  const events = tasks.map((task) => ({
    day: starts[task.period] ?? 0,
    subject: JSON.stringify([instance.name, task.machine, task.component]),
    summary: words(task),
    description: `Due at the start of ${inWords(instance, [task.period])}${plan}.`,
  }));
  const name = fileName(`${instance.name ?? ''} maintenance`, 'ics');
  download(name, icalendar(events, Date.now()), 'text/calendar');
}

export function calendarButton({ answer, plan, solving }: Store) {
  if (!answer || !plan) return nothing;
  return guard([plan, solving.stale], () => {
    const starts = periodStarts(answer.instance);
    const tasks = tasksOf(answer.instance, plan);
    if (tasks.length === 0) return nothing;
    if (!starts) {
      return html`<span class="help">
        To save it for a calendar, name the periods as dates, such as 2027-03-01 or 2027-W09.
      </span>`;
    }
    return button({
      label: 'Save as iCalendar',
      icon: 'calendar',
      look: 'quiet',
      disabled: solving.stale,
      run: () => save(answer.instance, tasks, starts),
    });
  });
}

function listView(instance: PlantInstance, plan: AnyPlanResult) {
  const tasks = tasksOf(instance, plan);
  if (tasks.length === 0) return html`<p class="lede">The plan has no maintenance.</p>`;
  const words = taskWords(instance);
  const entry = (t: number) =>
    html`<div data-period=${t + 1}>
      <dt>${capitalised(inWords(instance, [t]))}</dt>
      <dd>
        ${tasks
          .filter(({ period }) => period === t)
          .map(words)
          .join(', ')}
      </dd>
    </div>`;
  return html`<dl class="agenda">
    ${[...new Set(tasks.map(({ period }) => period))].map(entry)}
  </dl>`;
}

export const calendarView = ({ answer, plan }: Store) =>
  answer && plan ? guard([plan], () => listView(answer.instance, plan)) : nothing;
