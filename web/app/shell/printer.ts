/** Opens the browser's dialog for printing. */

import type { Store } from '../state/store.ts';

/** A sandbox without `allow-modals` ignores print(), and tells only the console. Then this is false. */
export function printOrExplain(
  store: Store,
  remedy = 'Open the full calculator, and print there.',
) {
  let hasBegun = false;
  const begin = () => (hasBegun = true);
  addEventListener('beforeprint', begin);
  print();
  removeEventListener('beforeprint', begin);
  if (hasBegun || window.parent === window) return true;
  store.notify(`This frame may not print. ${remedy}`, 'warning');
  return false;
}
