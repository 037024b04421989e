/** What a feature hands to the shell, which puts the page together. */

import type { Store } from '../state/store.ts';
import type { ViewId } from '../state/views.ts';

export type View = (store: Store) => unknown;

/** What an embed can show or leave out. */
export interface Part {
  id: string;
  title: string;
  /** A further condition for showing it. */
  when?: (store: Store) => boolean;
  /** An embed has it only where `show` names it, so that those published before it stay the same. */
  optIn?: boolean;
}

export interface Panel extends Part {
  render: View;
  /** Takes the title's place on the page. */
  heading?: (store: Store) => string;
  /** Takes `render`'s place in the printed report. */
  paper?: View;
  /** The views that have it. An embed has them all in one column. */
  views: readonly ViewId[];
  /** What a folded panel holds, in a line under its title. */
  help?: string;
  /** Controls beside the title. */
  tools?: View[];
  /** `top` comes before the inputs on a narrow screen. `folded` renders only while it is open. */
  place?: 'top' | 'folded';
  /** Folds a panel at the top. */
  folds?: boolean;
  /** Leaves the title out. */
  bare?: boolean;
  /** `plan` is left out while there is no plan. Both are left out while the optimum is concealed. */
  shows?: 'plan' | 'optimum';
  /** Where a folded panel keeps whether it is open, if not with the screen. */
  fold?: { isOpen(store: Store): boolean; setOpen(store: Store, open: boolean): void };
}

export interface InputGroup {
  id: string;
  title: string;
  render: View;
  /** Controls beside the title, or below the content of a folded group. */
  tools?: View[];
  folded?: boolean;
  /** Takes the whole width of the Data view. */
  wide?: boolean;
  /** A condition for showing it. */
  when?: (store: Store) => boolean;
  /** Unfolds it, for an instance that uses what is rarely wanted. */
  isUsed?: (store: Store) => boolean;
}

/** All that an embed can show or leave out. */
export interface Outline {
  groups: readonly InputGroup[];
  panels: readonly Part[];
}
