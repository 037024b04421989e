/** A part that scrolls sideways. A phone shows no scroll bar, so its edge says when there is more. */

import { html } from 'lit';
import { onElement } from './directives.ts';

const watched = new WeakSet<Element>();

/** An observer measures after the layout, and so never forces one. */
const markingMore = onElement((holder: HTMLElement, content: string) => {
  if (watched.has(holder)) return;
  watched.add(holder);
  // At its first render, an element has no children yet.
  queueMicrotask(() => {
    const [frame, inner] = [holder.firstElementChild, holder.querySelector(content)];
    if (!frame || !inner) return;
    const mark = () =>
      holder.toggleAttribute(
        'data-more',
        frame.scrollLeft + frame.clientWidth < frame.scrollWidth - 2,
      );
    const sizes = new ResizeObserver(mark);
    for (const part of [frame, inner]) sizes.observe(part);
    frame.addEventListener('scroll', mark);
  });
});

/** `frame` scrolls, and the selector `content` finds what in it sets the width. */
export const scroller = (content: string, frame: unknown) =>
  html`<div class="scroller" ${markingMore(content)}>${frame}</div>`;
