/** What an author's task and an exercise add to an embed. */

import { html, nothing } from 'lit';
import { encodeLink } from '../../../lib/link.ts';
import { taskOf } from '../../common/words.ts';
import { handedInContent, reasonOf } from '../../state/link.ts';
import type { Store } from '../../state/store.ts';
import { focusSoon } from '../../widgets/directives.ts';
import { button } from '../../widgets/pieces.ts';
import { CopyBox } from './copy-box.ts';

export function taskView(store: Store) {
  const { task, exercise } = store.config.embed ?? {};
  if (!task && !exercise) return nothing;
  // The inputs lie between the task and the plan.
  const skip = button({
    label: 'Go to your plan',
    look: 'quiet',
    run: (event) => focusSoon(event, '#own-pm'),
  });
  return html`<section class="task">
    <div class="heading">
      <h2>${exercise ? 'Exercise' : 'Task'}</h2>
      ${exercise && store.shows('inputs') ? skip : nothing}
    </div>
    <p class="task-text">${taskOf(task)}</p>
  </section>`;
}

function handIn(store: Store) {
  let link: string;
  try {
    link = encodeLink(handedInContent(store), store.config.calculator);
  } catch (error) {
    return store.notify(reasonOf(error), 'error');
  }
  const box = new CopyBox(store, 'link');
  store.showDialog({
    title: 'Hand in your plan',
    body: () =>
      html`<p class="lede">
          This link opens the exercise with your plan in it. Nothing has been sent: paste the link
          where your course asks for it.
        </p>
        ${box.view(link)}`,
  });
}

export const handInButton = (store: Store) =>
  button({
    label: 'Hand in',
    icon: 'link',
    disabled: !store.work.ownPlan,
    run: () => handIn(store),
  });
