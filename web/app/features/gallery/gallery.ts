/** The dialog that offers the examples. */

import { html } from 'lit';
import { ARTICLE, EXAMPLES } from '../../common/examples.ts';
import { periodWord } from '../../common/words.ts';
import { periodCount } from '../../state/draft.ts';
import { machinesOf } from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { counted } from '../../widgets/format.ts';

function exampleView(store: Store, { title, lesson, draft }: (typeof EXAMPLES)[number]) {
  const choose = () => {
    store.load(draft);
    store.closeDialog();
  };
  const machines = machinesOf(draft).length;
  const facts = [
    ...(machines > 1 ? [counted(machines, 'machine')] : []),
    counted(draft.products.length, 'product'),
    counted(periodCount(draft), periodWord(draft)),
    draft === ARTICLE ? 'published data' : 'invented data',
  ];
  return html`<button type="button" class="example" @click=${choose}>
    <b>${title}</b> <span>${lesson}</span> <span class="help">${facts.join(' · ')}</span>
  </button>`;
}

export const showGallery = (store: Store) =>
  store.showDialog({
    title: 'Examples',
    wide: true,
    body: () =>
      html`<p class="lede">Each shows one thing. Undo brings your own work back.</p>
        <div class="gallery">${EXAMPLES.map((example) => exampleView(store, example))}</div>`,
  });
