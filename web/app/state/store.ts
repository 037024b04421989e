/** The whole state of one calculator. Views are functions of it, and change it by its methods. */

import { sameItems } from '../../lib/lists.ts';
import type { AnyPlan, AnyResult } from '../../lib/plant-result.ts';
import type { Policy } from '../../lib/result.ts';
import { inLowestFormat } from '../../lib/stored/lowest.ts';
import type { Dialog } from '../widgets/dialog.ts';
import type { Tone } from '../widgets/pieces.ts';
import { DEFAULT_CONFIG, isLocked, isWithin, type Config } from './config.ts';
import { periodCount, resize, withValue, type Draft } from './draft.ts';
import { History } from './history.ts';
import { Jobs } from './jobs.ts';
import { LinkedPlan } from './linked-plan.ts';
import { Solvers, type SolverFactory } from './solvers.ts';
import { hasPlan, Solving, type Answer } from './solving.ts';
import { newWork, type DraftOptions, type Json, type Work } from './work.ts';

/** State of the screen that is not worth keeping. */
export interface Screen {
  dialog?: Dialog;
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
  /** The product whose costs are being switched to vary by period. */
  product: number;
  /** Whose inputs are on show: see chosen.ts. */
  machine: number;
  component: number;
  /** The route whose costs are being switched to vary by period. */
  route: number;
}

const INFO_MS = 10_000;

const searchOptions = ({ method, time_limit, gap }: DraftOptions) => [method, time_limit, gap];

/** The version has no input, so it rises by itself with the first field that needs it. */
export function instanceOf({ draft, horizon }: Work): Draft {
  const instance = resize(draft, horizon);
  return instance.format === 1 ? inLowestFormat(instance) : instance;
}

export class Store {
  work: Work;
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

  /** Replaces all the work, as one step of undo. */
  load(draft: Draft, rest: Partial<Work> = {}) {
    this.history.record(this.work, { whole: true });
    this.screen = { ...this.screen, machine: 0, component: 0, inputsBeside: undefined };
    if (draft !== this.work.draft) this.solving.forget();
    this.adopt(newWork(draft, rest));
  }

  /** One step of undo, or part of the last step if that has the same `group`. */
  edit(change: Partial<Work>, group?: string) {
    if (this.batching) {
      this.work = { ...this.work, ...change };
      return;
    }
    this.history.record(this.work, { group });
    const work = { ...this.work, ...change };
    const isSameInstance = work.draft === this.work.draft && work.horizon === this.work.horizon;
    this.adopt(isSameInstance ? work : { ...work, linkedPlan: undefined });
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
      if (after !== before) this.edit({ ...after });
    }
  }

  /** Replaces the instance and its horizon, and keeps options and view. */
  setInstance(draft: Draft) {
    this.edit({
      draft,
      horizon: periodCount(draft),
      rulesBeforeWhatIf: undefined,
      ownPlan: undefined,
    });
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
    this.adopt(this.history.undo(this.work));
  }

  redo() {
    this.adopt(this.history.redo(this.work));
  }

  searchLonger() {
    this.jobs.cancel();
    this.solving.searchLonger();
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

  showDialog(dialog: Dialog) {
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
