/** What the page needs of a browser. It runs in the oldest ones, so it calls nothing past ES5. */

const VERSIONS = 'Chrome or Edge 123, Firefox 125, Safari 17.5 (iOS 17.5), or a later one';

/** The header of a module, and one function type that returns a vector. */
const SIMD_MODULE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123];

const NEEDS: [name: string, isMet: () => unknown][] = [
  // With no WebAssembly at all, the inputs can still be read and saved, and the solver says why.
  [
    'WebAssembly SIMD',
    () => typeof WebAssembly === 'undefined' || WebAssembly.validate(new Uint8Array(SIMD_MODULE)),
  ],
  ['JavaScript 2023', () => 'toSorted' in Array.prototype],
  ['URL.canParse', () => 'canParse' in URL],
  ['DecompressionStream', () => 'DecompressionStream' in window],
  ['adopted style sheets', () => 'adoptedStyleSheets' in document],
  ['popovers', () => 'showPopover' in HTMLElement.prototype],
  ['CSS light-dark()', () => CSS.supports('color', 'light-dark(red, red)')],
  ['CSS :has()', () => CSS.supports('selector(:has(a))')],
];

function holds(isMet: () => unknown) {
  try {
    return isMet();
  } catch {
    return false;
  }
}

/** Why the calculator cannot run here. Empty if it can. */
export function refusal() {
  const lacks = NEEDS.filter((need) => !holds(need[1])).map((need) => need[0]);
  if (lacks.length === 0) return '';
  return `This browser cannot run the calculator. It lacks ${lacks.join(', ')}. Use ${VERSIONS}.`;
}

export function alertOf(text: string) {
  const alert = document.createElement('p');
  alert.setAttribute('role', 'alert');
  alert.textContent = text;
  return alert;
}

export const NOT_STARTED =
  'The calculator did not start: its script was blocked, or did not arrive whole. Reload the page to try again.';
