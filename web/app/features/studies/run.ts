/** Keeps a study in step with its settings and the instance, with progress and a way to stop. */

import type { Solver } from '../../../lib/browser.ts';
import { InputError, type Issue } from '../../../lib/errors.ts';
import { sameItems } from '../../../lib/lists.ts';
import type { StudyHooks, StudyProgress } from '../../../lib/studies/types.ts';
import type { Answer } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import { settingsOf, type Kind, type Settings } from './settings.ts';

/** Lets a number be typed to its end before a long run starts. */
const TYPING_MS = 150;
/** A run that ends within this time shows no progress, so that nothing flickers. */
const QUIET_MS = 400;

/** Makes a getter for state that a study keeps for each calculator, outside the work. */
export function perStore<T>(create: () => T) {
  const states = new WeakMap<Store, T>();
  return (store: Store) => {
    const state = states.get(store) ?? create();
    states.set(store, state);
    return state;
  };
}

interface Control {
  attempts: number;
  slow: boolean;
  progress?: StudyProgress;
  stopper?: AbortController;
  /** The last run that ended in an answer, and what it was about. */
  last?: { value: unknown; inputs: unknown[]; wasSlow: boolean };
}

/** `waiting` is for an instance that is at fault or still being solved. */
type State = 'waiting' | 'running' | 'failed' | 'done';

export interface Study<T> {
  /** Unless the state is `done`, it is an earlier answer: see `keptValue`. */
  value?: T;
  issues: Issue[];
  /** An error that is no fault of the settings. */
  failure?: unknown;
  state: State;
  slow: boolean;
  progress?: StudyProgress;
  stop: () => void;
  again: () => void;
}

type Call<T> = (solver: Solver, settings: Settings, hooks: StudyHooks) => Promise<T>;

const controls = perStore(() => new Map<Kind, Control>());

async function run<T>(
  store: Store,
  control: Control,
  inputs: unknown[],
  dropped: AbortSignal,
  call: Call<T>,
) {
  const settings = settingsOf(store);
  const stopper = new AbortController();
  dropped.addEventListener('abort', () => stopper.abort());
  Object.assign(control, { stopper, slow: false, progress: undefined });
  const update = (change: Partial<Control>) => {
    if (dropped.aborted) return;
    Object.assign(control, change);
    if (control.slow) store.changed();
  };
  const timer = setTimeout(() => update({ slow: true }), QUIET_MS);
  try {
    if (control.last) await new Promise((resolve) => setTimeout(resolve, TYPING_MS));
    dropped.throwIfAborted();
    const value = await call(await store.solvers.named('study'), settings, {
      signal: stopper.signal,
      onProgress: (progress) => update({ progress }),
    });
    update({ last: { value, inputs, wasSlow: control.slow } });
  } finally {
    clearTimeout(timer);
  }
}

/**
 * An earlier answer stays while only the settings are at fault. It also bridges the moment of a
 * quick run, so that the page does not jump. Otherwise it would pass for the present inputs'.
 */
function keptValue(store: Store, { last, slow }: Control, state: State, inputs: unknown[]) {
  const { solving } = store;
  const isKept = {
    done: true,
    failed: sameItems(last?.inputs, inputs),
    running: !slow && !last?.wasSlow,
    waiting: !solving.slow && !last?.wasSlow && solving.issues.length === 0 && !solving.failure,
  };
  return isKept[state] ? last?.value : undefined;
}

/** Runs `call` anew when the settings or `inputs` change. Without `call` it waits. */
export function runStudy<T>(
  store: Store,
  kind: Kind,
  inputs: unknown[] = [],
  call?: Call<T>,
): Study<T> {
  const control = controls(store).get(kind) ?? { attempts: 0, slow: false };
  controls(store).set(kind, control);
  const key = [JSON.stringify(settingsOf(store)), control.attempts, ...inputs];
  const job =
    call && store.jobs.need(kind, key, (signal) => run(store, control, inputs, signal, call));
  const error = job?.error;
  const ended = error ? 'failed' : 'done';
  const state = job ? (job.running ? 'running' : ended) : 'waiting';
  return {
    value: keptValue(store, control, state, inputs) as T | undefined,
    issues: error instanceof InputError ? error.issues : [],
    failure: error instanceof InputError ? undefined : error,
    state,
    slow: control.slow && job?.running === true,
    progress: control.progress,
    stop: () => control.stopper?.abort(),
    again() {
      control.attempts += 1;
      store.changed();
    },
  };
}

/** A study of the instance on show, which solves as the calculator does unless told otherwise. */
export function runOnInstance<T>(
  store: Store,
  kind: Kind,
  callOn: (answer: Answer) => Call<T>,
  inputs: unknown[] = [],
  waits = false,
) {
  const answer = store.solving.settled;
  if (!answer || store.linked.checking || waits) return runStudy<T>(store, kind);
  const { method, time_limit, gap } = answer.options;
  return runStudy<T>(store, kind, [answer.description, ...inputs], (solver, settings, hooks) =>
    callOn(answer)(solver, { method, time_limit, gap, ...settings }, hooks),
  );
}
