/** Lit directives that write to an element's properties, never to its markup. */

import { nothing } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';

/** Makes a directive for `<tag ${directive(...)}>` from a function that runs at each render. */
export function onElement<E extends Element, A extends unknown[]>(
  apply: (element: E, ...values: A) => void,
): (...values: A) => unknown {
  return directive(
    class extends Directive {
      render() {
        return nothing;
      }

      override update(part: ElementPart, values: unknown[]) {
        apply(part.element as E, ...(values as A));
        return nothing;
      }
    },
  );
}

/** Sets styles through the CSSOM. A strict CSP blocks the attribute that `styleMap` writes. */
export const styled = onElement((element: HTMLElement, styles: Record<string, string>) => {
  for (const [name, value] of Object.entries(styles)) element.style.setProperty(name, value);
});

/** For a `scroll` listener. layout.css tells why a sheet says whether it has moved sideways. */
export function markScrolledAcross(sheet: Element) {
  if (sheet.scrollLeft !== 0) sheet.toggleAttribute('data-across', true);
}

/** Opens a <details> that holds a fault. Closing it is left to the user. */
export const openIf = onElement((details: HTMLDetailsElement, wanted: boolean) => {
  if (wanted) details.open = true;
});

const opened = new WeakSet<Element>();

/** Opens a <details> when `wanted` turns true. The user may close it again. */
export const openOnce = onElement((details: HTMLDetailsElement, wanted: boolean) => {
  if (wanted && !opened.has(details)) details.open = true;
  if (wanted) opened.add(details);
  else opened.delete(details);
});

/** Moves the focus within the calculator of `event`, once that has rendered. */
export function focusSoon(event: Event, selector: string) {
  const root = (event.target as Node).getRootNode() as ShadowRoot;
  setTimeout(() => root.querySelector<HTMLElement>(selector)?.focus());
}

const greeted = new WeakSet<Element>();

/** Takes the focus when it first appears. A dialog has opened by then, and knows where to return. */
export const focusedOnce = onElement((element: HTMLElement) => {
  if (greeted.has(element)) return;
  greeted.add(element);
  queueMicrotask(() => element.focus({ preventScroll: true }));
});

const listening = new WeakMap<Element, AbortController>();

/** Listens on the whole calculator around an element, for as long as the element is in it. */
export const onCalculator = onElement(
  (element: HTMLElement, listeners: Record<string, (event: never, element: HTMLElement) => void>) =>
    // At its first render, an element has no parent yet.
    queueMicrotask(() => {
      listening.get(element)?.abort();
      const controller = new AbortController();
      listening.set(element, controller);
      for (const [type, listener] of Object.entries(listeners)) {
        const relay = (event: Event) => element.isConnected && listener(event as never, element);
        element.closest('.calculator')?.addEventListener(type, relay, controller);
      }
    }),
);
