/** lotmaint.js runs this first. In a browser that is too old, each element says so, and it ends. */

import { alertOf, refusal } from '../site/needs.ts';

const reason = refusal();

function refuseInElements() {
  for (const element of document.querySelectorAll('lotmaint-calculator')) {
    element.appendChild(alertOf(reason));
  }
}

if (reason) {
  if (document.readyState === 'loading') addEventListener('DOMContentLoaded', refuseInElements);
  else refuseInElements();
  throw new Error(reason);
}
