/** Undo and redo. Steps share structure, so each costs little more than what it changed. */

import { lookOf, madeInView, type Origin, type Work } from './work.ts';

const MAX_STEPS = 200;

export interface Step {
  work: Work;
  origin: Origin;
}

export class History {
  private past: Step[] = [];
  private future: Step[] = [];
  private openGroup?: string;

  get canUndo() {
    return this.past.length > 0;
  }

  get canRedo() {
    return this.future.length > 0;
  }

  /** Changes in a row under one `group`, such as keystrokes in a field, make one step. */
  record(before: Step, group?: string) {
    if (group === undefined || group !== this.openGroup) {
      this.past = [...this.past.slice(1 - MAX_STEPS), before];
    }
    this.future = [];
    this.openGroup = group;
  }

  closeGroup() {
    this.openGroup = undefined;
  }

  undo(current: Step) {
    return this.move(current, this.past, this.future);
  }

  redo(current: Step) {
    return this.move(current, this.future, this.past);
  }

  /** Within one piece of work, the view and the policy stay as the user has them. */
  private move(current: Step, from: Step[], to: Step[]): Step {
    const step = from.pop();
    if (!step) return current;
    to.push(current);
    this.closeGroup();
    if (step.origin !== current.origin) return step;
    const options = { ...step.work.options, policy: current.work.options.policy };
    const view = { ...lookOf(current.work), ...madeInView(step.work) };
    return { ...step, work: { ...step.work, view, options } };
  }
}
