/** The whole state of one calculator. Views are functions of it, and change it by its methods. */

import { sameItems } from '../../lib/lists.ts';
import type { AnyPlan, AnyResult } from '../../lib/plant-result.ts';
import type { Policy } from '../../lib/result.ts';
import type { Dialog } from '../widgets/dialog.ts';
import type { Tone } from '../widgets/pieces.ts';
import { carriedOver } from './carry-over.ts';
import { DEFAULT_CONFIG, isLocked, isWithin, type Config } from './config.ts';
import { periodCount, resize, withValue, type Draft } from './draft.ts';
import { History, type Step } from './history.ts';
import { Jobs } from './jobs.ts';
import { workWithPlan } from './kept-plan.ts';
import { LinkedPlan } from './linked-plan.ts';
import { Solvers, type SolverFactory } from './solvers.ts';
import { hasPlan, Solving, type Answer } from './solving.ts';
import {
  instanceOf,
  searchOptions,
  withoutPlans,
  type Json,
  type Origin,
  type Work,
} from './work.ts';

/** State of the screen that is not worth keeping. */
export interface Screen {
  /** `steps` has the undo that the keys work while the dialog is open. */
  dialog?: Dialog & { steps?: Record<'undo' | 'redo', () => void> };
  notice?: { text: string; tone: Tone };
  /** Ids of the folded panels that are open. */
  unfolded: readonly string[];
  printing: boolean;
  /** What is printed in the page's place. Returns anything that Lit renders. */
  sheet?: () => unknown;
  /** The JSON Pointer of the slider that is to take the focus. */
  newSlider?: string;
  /** Whether the inputs stand beside the results. Until it is set, the horizon decides. */
  inputsBeside?: boolean;
  /** The work as it was when the student last had the plan checked. */
  checked?: Work;
  /** The product whose costs are being switched to vary by period. */
  product: number;
  /** Whose inputs are on show: see chosen.ts. */
  machine: number;
  component: number;
  /** The route whose costs are being switched to vary by period. */
  route: number;
}

const INFO_MS = 10_000;

export class Store {
  work: Work;
  origin: Origin = {};
  /** The draft over the chosen horizon: what is solved, saved and shared. */
  instance: Draft;
  config: Config;
  screen: Screen = {
    unfolded: [],
    printing: false,
    product: 0,
    machine: 0,
    component: 0,
    route: 0,
  };
  /** The last answer without what-ifs, which spares solving again what they are compared with. */
  plainAnswer?: Answer;
  /** A plan from which the search for this very draft begins. */
  startFrom?: { draft: Draft; plan: AnyPlan };
  /** Counts every change but the search's own. */
  revision = 0;
  readonly history = new History();
  readonly jobs = new Jobs(() => this.changed());
  readonly solvers: Solvers;
  readonly solving: Solving;
  readonly linked: LinkedPlan;
  private readonly listeners = new Set<() => void>();
  private active = false;
  private batching = false;

  constructor(work: Work, createSolver: SolverFactory, config: Partial<Config> = {}) {
    this.work = work;
    this.instance = instanceOf(work);
    this.config = { ...DEFAULT_CONFIG, ...config };
    this.solvers = new Solvers(createSolver);
    this.linked = new LinkedPlan(this.solvers, () => this.changed());
    this.solving = new Solving(this.solvers, () => {
      const { answer, stale } = this.solving;
      if (!stale && !this.work.rulesBeforeWhatIf) this.plainAnswer = answer;
      this.tellListeners();
    });
  }

  /** Returns the function that ends the subscription. */
  subscribe(listener: () => void) {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Renders again. For views that keep some state of their own. */
  changed() {
    this.revision += 1;
    this.tellListeners();
  }

  private tellListeners() {
    const { answer, stale } = this.solving;
    this.linked.follow(this.work.linkedPlan, this.active && !stale ? answer : undefined);
    for (const listener of this.listeners) listener();
  }

  /** Starts solving, with fresh solvers. The calculator calls it on entering a page. */
  open() {
    this.close();
    this.active = true;
    this.solve();
  }

  close() {
    this.active = false;
    this.jobs.cancel();
    this.solving.drop();
    this.linked.follow(undefined, undefined);
    this.solvers.close();
  }

  get policy(): Policy {
    return this.work.options.policy ?? 'integrated';
  }

  /** The answer on show: the solver's, with a link's plan in its place. */
  get answer(): Answer | undefined {
    const { check, checking } = this.linked;
    return check?.answer ?? (checking ? undefined : this.solving.answer);
  }

  /** The result on show. */
  get result(): AnyResult | undefined {
    return this.answer?.results[this.policy];
  }

  /** The result on show, if it has a plan. */
  get plan() {
    const { result } = this;
    return hasPlan(result) ? result : undefined;
  }

  shows(id: string) {
    return !this.config.hidden.includes(id);
  }

  isLocked(path: string) {
    return isLocked(this.config, path);
  }

  /** A file may change any input, and a new machine may move any, so none may be locked. */
  get takesFiles() {
    return this.config.locked.length === 0;
  }

  /** The faults at a JSON Pointer and below it. */
  issuesAt(path: string) {
    return this.solving.issues.filter((issue) => isWithin(issue.path, path));
  }

  /** Opens another piece of work, as one step of undo. */
  load(work: Work, origin: Origin = {}) {
    this.history.record({ work: workWithPlan(this), origin: this.origin });
    this.screen = { ...this.screen, machine: 0, component: 0, inputsBeside: undefined };
    if (work.draft !== this.work.draft) this.solving.forget();
    this.goTo({ work, origin });
  }

  /** One step of undo, or part of the last step if that has the same `group`. */
  edit(change: Partial<Work>, group?: string) {
    const { draft = this.work.draft, horizon = this.work.horizon } = change;
    const isSameInstance = draft === this.work.draft && horizon === this.work.horizon;
    const work = { ...(isSameInstance ? this.work : withoutPlans(this.work)), ...change };
    if (this.batching) this.work = work;
    else this.takeStep(work, group);
  }

  private takeStep(work: Work, group?: string) {
    this.history.record(this.step, group);
    this.adopt(work);
  }

  /** Makes many edits as one step of undo, and solves once. */
  batch(edits: () => void) {
    if (this.batching) return edits();
    const before = this.work;
    this.batching = true;
    try {
      edits();
    } finally {
      const after = this.work;
      this.batching = false;
      this.work = before;
      if (after !== before) this.takeStep(after);
    }
  }

  /** Replaces the instance and its horizon, and keeps the rest of the work. */
  setInstance(draft: Draft) {
    this.edit({ draft, horizon: periodCount(draft), ...carriedOver(this.work, draft) });
  }

  /** Sets one field of the instance. `undefined` removes it. */
  setField(path: string, value: unknown) {
    if (!this.isLocked(path)) this.edit({ draft: withValue(this.work.draft, path, value) }, path);
  }

  setHorizon(horizon: number) {
    const { draft } = this.work;
    this.edit({ horizon, draft: resize(draft, Math.max(horizon, periodCount(draft))) }, '/horizon');
  }

  setPolicy(policy: Policy) {
    this.adopt({ ...this.work, options: { ...this.work.options, policy } });
  }

  /** Keeps a view's setting with the work. It is no step of undo, and solves nothing. */
  setView(key: string, value: Json | undefined) {
    this.adopt({ ...this.work, view: withValue(this.work.view, `/${key}`, value) });
  }

  undo() {
    this.goTo(this.history.undo(this.step));
  }

  redo() {
    this.goTo(this.history.redo(this.step));
  }

  searchLonger() {
    this.jobs.cancel();
    this.solving.searchLonger();
  }

  /** `held` is what a file that was just saved has of the work. */
  markSavedInFile(held: Work) {
    this.config.documents?.markSavedInFile(this.origin, held);
    this.changed();
  }

  configure(change: Partial<Config>) {
    this.config = { ...this.config, ...change };
    this.changed();
  }

  setScreen(change: Partial<Screen>) {
    this.screen = { ...this.screen, ...change };
    this.changed();
  }

  setUnfolded(id: string, open: boolean) {
    const others = this.screen.unfolded.filter((other) => other !== id);
    this.setScreen({ unfolded: open ? [...others, id] : others });
  }

  showDialog(dialog: NonNullable<Screen['dialog']>) {
    this.setScreen({ dialog });
  }

  closeDialog() {
    this.setScreen({ dialog: undefined });
  }

  /** An `info` goes after a while, or with the next change. The other tones stay until dismissed. */
  notify(text: string, tone: Tone = 'info') {
    const notice = { text, tone };
    this.setScreen({ notice });
    if (tone !== 'info') return;
    setTimeout(() => {
      if (this.screen.notice === notice) this.setScreen({ notice: undefined });
    }, INFO_MS);
  }

  /** A proved plan comes back by solving. Any other must be kept, since a timed search varies. */
  private get step(): Step {
    const work = this.plan?.status === 'optimal' ? this.work : workWithPlan(this);
    return { work, origin: this.origin };
  }

  /** Puts work on show with no step of undo. */
  goTo({ work, origin }: Step) {
    this.origin = origin;
    this.adopt(work);
  }

  private adopt(work: Work) {
    const before = this.work;
    this.work = work;
    if (this.screen.notice?.tone === 'info') this.screen = { ...this.screen, notice: undefined };
    const instanceChanged = work.draft !== before.draft || work.horizon !== before.horizon;
    if (instanceChanged) this.instance = instanceOf(work);

    if (instanceChanged || !sameItems(searchOptions(before.options), searchOptions(work.options))) {
      this.solve();
    } else if (work.options.policy !== before.options.policy) {
      this.solving.choose(this.policy);
      // A job would keep the search from its solver and its cores.
      if (this.solving.running) this.jobs.cancel();
    }
    this.changed();
  }

  private solve() {
    if (!this.active) return;
    this.jobs.cancel();
    const from = this.startFrom?.draft === this.work.draft ? this.startFrom.plan : undefined;
    this.solving.start(this.instance, this.work.options, from);
  }
}
