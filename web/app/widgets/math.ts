/** Pieces of MathML. */

import { html, mathml } from 'lit';

export const symbol = (name: string) => mathml`<mi>${name}</mi>`;
export const op = (sign: string) => mathml`<mo stretchy="false">${sign}</mo>`;
export const numeral = (text: string) => mathml`<mn>${text}</mn>`;
const row = (...terms: unknown[]) => mathml`<mrow>${terms}</mrow>`;
export const bracketed = (...terms: unknown[]) => row(op('('), terms, op(')'));
export const fraction = (top: unknown, bottom: unknown) =>
  mathml`<mfrac>${row(top)}${row(bottom)}</mfrac>`;

/** Its brackets grow with the base, which is often a fraction. */
export const power = (base: unknown, exponent: unknown) =>
  mathml`<msup><mrow><mo>(</mo>${base}<mo>)</mo></mrow>${row(exponent)}</msup>`;

/** Indices such as pt are variables, one a letter, and an index such as 12 is one number. */
const script = (index: string) =>
  row(
    index
      .match(/\d+|./g)
      ?.map((part) =>
        /\d/.test(part) ? numeral(part) : /\p{L}/u.test(part) ? symbol(part) : op(part),
      ),
  );

export const sub = (base: string, index: string) =>
  mathml`<msub>${symbol(base)}${script(index)}</msub>`;

export const sumOver = (index: string) => mathml`<munder><mo>∑</mo>${script(index)}</munder>`;

/** A symbol of several letters, spaced from the factor after it. */
export const word = (name: unknown) => mathml`${name}<mspace width="0.2em"></mspace>`;

/** It keeps its spacing where it opens a part of a formula. */
export const plus = mathml`<mo form="infix">+</mo>`;
export const [minus, times, equals] = ['−', '×', '='].map(op);

/** Each part is a formula of its own, so that a long one wraps between them. */
export const formula = (...parts: unknown[][]) =>
  html`<p class="formula">
    ${parts.map((part) => html`<math displaystyle="true">${part}</math>`)}
  </p>`;
