/** What an author's task and an exercise add to an embed. */

import { html, nothing } from 'lit';
import { taskOf } from '../../common/words.ts';
import { handedInContent } from '../../state/link.ts';
import type { Store } from '../../state/store.ts';
import { focusSoon } from '../../widgets/directives.ts';
import { button } from '../../widgets/pieces.ts';
import { linkOrExplain, showLink } from './link-box.ts';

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
  const link = linkOrExplain(store, handedInContent(store));
  const lede =
    'This link opens the exercise with your plan in it. Nothing has been sent: paste the link where your course asks for it.';
  if (link) showLink(store, link, 'Hand in your plan', lede);
}

export const handInButton = (store: Store) =>
  button({
    label: 'Hand in',
    icon: 'link',
    disabled: !store.work.ownPlan,
    run: () => handIn(store),
  });
