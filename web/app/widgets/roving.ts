/** A row of buttons that takes one stop of the Tab key, with the arrow keys moving inside it. */

import { onElement } from './directives.ts';

const buttonsIn = (row: Element) => [...row.querySelectorAll('button')];

function giveStop(row: Element, to: Element | null | undefined) {
  for (const button of buttonsIn(row)) button.tabIndex = button === to ? 0 : -1;
}

function step(event: KeyboardEvent) {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const row = event.currentTarget as Element;
  const buttons = buttonsIn(row);
  const from = buttons.findIndex((button) => button === event.target);
  const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  const next = buttons.at(to % buttons.length);
  giveStop(row, next);
  next?.focus();
}

/** The stop is the button with the focus, or else the first that matches `usual`. */
export const roving = onElement((row: HTMLElement, usual: string) => {
  row.addEventListener('keydown', step);
  // The buttons render after the row.
  queueMicrotask(() => giveStop(row, row.querySelector(':focus') ?? row.querySelector(usual)));
});
