/** The entry of manual.js. The pages read without it. */

import './frame.css';
import './text.css';
import { startSearch } from './search-box.ts';

const manual = new URL('.', (document.currentScript as HTMLScriptElement).src);
startSearch(manual);

const contents = document.getElementById('contents')!;
// On a phone the contents cover the text, and a link within the page would leave them there.
contents.addEventListener('click', ({ target }) => {
  if (target instanceof HTMLAnchorElement) contents.togglePopover(false);
});
const current = contents.querySelector<HTMLElement>('[aria-current]');
contents.scrollTop = (current?.offsetTop ?? 0) - contents.clientHeight / 2;
