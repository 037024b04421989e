/** The page as an embed: inside a frame, or opened by a link with an author's settings. */

import { embed, readSettings } from '../../features/sharing/embed-settings.ts';
import type { Store } from '../../state/store.ts';
import type { Work } from '../../state/work.ts';
import { downloads } from '../../widgets/files.ts';
import { OUTLINE } from '../outline.ts';

export const isFramed = window.parent !== window;

/** The message is public: see docs/sharing.md. It holds a number alone, so any host may have it. */
export function reportHeight() {
  new ResizeObserver(() => {
    const height = Math.ceil(document.body.getBoundingClientRect().height);
    window.parent.postMessage({ type: 'lotmaint-height', height }, '*');
  }).observe(document.body);
}

/** A frame can be several screens tall, so a notice is lifted into the part that the reader sees. */
export function keepNoticesInView(store: Store) {
  const root = document.documentElement;
  const sighting = new IntersectionObserver(([seen]) => {
    sighting.disconnect();
    if (!seen?.isIntersecting) return;
    root.style.setProperty('--hidden-below', `${innerHeight - seen.intersectionRect.bottom}px`);
  });
  let last = store.screen.notice;
  store.subscribe(() => {
    if (store.screen.notice === last) return;
    last = store.screen.notice;
    sighting.observe(root);
  });
}

/** A sandbox without `allow-downloads` drops a file, and a script cannot find that out. */
export function explainDownloads(store: Store) {
  if (self.origin !== 'null') return;
  downloads.addEventListener('download', () =>
    store.notify('If no file arrives, this frame may not save files. Open the full calculator.'),
  );
}

/** The settings belong to the work, so undo leaves an embed as it entered it. */
export function followEmbedSettings(store: Store) {
  const framed = (start: Work) => (isFramed ? { start, restart: () => store.load(start) } : {});
  const unembedded = () => ({ start: undefined, restart: undefined, ...store.config });
  let plain = unembedded();
  let { origin } = store;
  let applied: unknown;
  const follow = (isNewLink: boolean) => {
    const settings = store.work.view.embed;
    origin = store.origin;
    if (settings === applied && !(isNewLink && isFramed)) return;
    if (applied === undefined) plain = unembedded();
    applied = settings;
    if (settings === undefined) store.configure({ ...plain, ...framed(store.work) });
    else embed(store, OUTLINE, readSettings(settings));
  };
  store.subscribe(() => follow(store.origin !== origin && store.origin.kind === 'link'));
  follow(true);
}
