/** Names as the headings of columns and rows, which must stay distinct where room is short. */

import { html } from 'lit';
import { periodTiers } from '../period-tiers.ts';

const PADDING = 20;
/** Capitals, the broadest small letters, and scripts past the alphabets of Europe. */
const WIDE = /[\p{Lu}mw@%&\u0530-\u{10ffff}]/gu;

const widthOf = (text: string) => PADDING + 8 * text.length + 5 * (text.match(WIDE)?.length ?? 0);

function sharedLength(a: string, b = '') {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length += 1;
  return length;
}

/** In pixels. Headings are cut at `most` only where what is left still tells them apart. */
export function headingWidth(headings: readonly string[], most: number) {
  const sorted = [...new Set(headings)].sort();
  const widths = sorted.map((heading, at) => {
    const shared = Math.max(
      sharedLength(heading, sorted[at - 1]),
      sharedLength(heading, sorted[at + 1]),
    );
    return Math.min(
      widthOf(heading),
      Math.max(most, widthOf(`${heading.slice(0, shared + 1)}...`)),
    );
  });
  return Math.max(0, ...widths);
}

/** The upper line's type is smaller, and may use the cell's padding. */
const upperWidth = (text: string) => 6 + 6 * text.length + 3 * (text.match(WIDE)?.length ?? 0);

/** Dates and the like take two lines, so that twice as many periods are in view. */
export function periodHeadings(names: string[], most: number) {
  const whole = { headings: names, width: headingWidth(names, most) };
  const { groups, tails } = periodTiers(names);
  const starts = names.map((name, t) => name.slice(0, name.length - (tails[t]?.length ?? 0)));
  const width = Math.max(...tails.map(widthOf), ...starts.map(upperWidth));
  if (groups.length === 0 || width >= whole.width) return whole;
  const heading = (start: string, t: number) =>
    html`<span class="tiers"><small>${start}</small>${tails[t]}</span>`;
  return { headings: starts.map(heading), width };
}

const SHORT_NAME = 12;
/** A short last word, or else the last letters. */
const ENDING = /(\s\S{1,7}|\S{0,4})$/u;

/** A row's heading cannot widen, so it is cut in the middle: names often differ at the end. */
export function rowHeading(name: string) {
  const cut = name.length > SHORT_NAME ? name.search(ENDING) : name.length;
  const start = html`<span class="clipped">${name.slice(0, cut)}</span>`;
  const end = html`<span>${name.slice(cut)}</span>`;
  return html`<span class="row-name" dir="auto" title=${name}>${start}${end}</span>`;
}
