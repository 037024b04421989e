/** All of the plan's maintenance in the order of time, on the page and as a calendar file. */

import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { PlantInstance } from '../../../lib/instance.ts';
import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import { capitalised, inWords } from '../../common/words.ts';
import type { Store } from '../../state/store.ts';
import { calendarFileButton } from './calendar-file.ts';
import { tasksOf, taskWords } from './tasks.ts';

export function calendarButton(store: Store) {
  const { answer, plan, solving } = store;
  if (!answer || !plan) return nothing;
  return guard([plan, solving.stale], () => {
    const tasks = tasksOf(answer.instance, plan);
    return tasks.length > 0 ? calendarFileButton(store, answer.instance, tasks) : nothing;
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
