/** The dialog that offers the examples. */

import { html } from 'lit';
import { ARTICLE, EXAMPLES } from '../../common/examples.ts';
import { sizeWords } from '../../common/facts.ts';
import type { Store } from '../../state/store.ts';
import { newWork } from '../../state/work.ts';

function exampleView(store: Store, { title, lesson, draft }: (typeof EXAMPLES)[number]) {
  const choose = () => {
    store.load(newWork(draft));
    store.closeDialog();
  };
  const facts = [...sizeWords(draft), draft === ARTICLE ? 'published data' : 'invented data'];
  return html`<button type="button" class="example" @click=${choose}>
    <b>${title}</b> <span>${lesson}</span> <span class="help">${facts.join(' · ')}</span>
  </button>`;
}

export const showGallery = (store: Store) =>
  store.showDialog({
    title: 'Examples',
    wide: true,
    body: () =>
      html`<p class="lede">Each shows one thing. Your own work stays as it is.</p>
        <div class="gallery">${EXAMPLES.map((example) => exampleView(store, example))}</div>`,
  });
