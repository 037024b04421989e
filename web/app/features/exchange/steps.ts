/** The dialog that leads from a source, through its questions or faults, to what was understood. */

import { html, nothing } from 'lit';
import { InputError, SolverError } from '../../../lib/errors.ts';
import {
  AmbiguityError,
  type Notice,
  type Question,
  type TableOptions,
} from '../../../lib/tables/options.ts';
import { withLabels } from '../../common/labels.ts';
import type { Store } from '../../state/store.ts';
import { choices, notice, shortList, type Button } from '../../widgets/pieces.ts';
import { showStep, type Step } from './step-dialog.ts';

export interface Attempt {
  /** The answers so far. */
  options: TableOptions;
  /** Reads again, with these laid over them. */
  retry: (options: TableOptions) => void;
}

export interface Reader {
  title: string;
  /** Returns the last step, or nothing if no more is to be shown. */
  read(attempt: Attempt): Promise<Step | undefined>;
  /** What may help, below the faults. */
  remedy?(attempt: Attempt): unknown;
  /** Offered beside a question or a fault, since the source may have been taken for the wrong kind. */
  otherwise?: Button;
}

/** A source that is read within this time shows no spinner. */
const QUIET_MS = 200;

const WAITING: Step = {
  content: () => html`<p class="tools"><span class="spinner"></span> Reading…</p>`,
};

const questionStep = ({ message, choices: answers }: Question, attempt: Attempt): Step => ({
  content: () =>
    html`<p>${message}</p>
      ${choices(answers.map(({ label, options }) => ({ label, run: () => attempt.retry(options) })))}`,
});

function faultsOf(error: unknown) {
  if (error instanceof SolverError) return [error.message];
  if (!(error instanceof InputError)) return ['It could not be read.'];
  // The command's flags mean nothing here.
  return error.issues.map(({ message }) => withLabels(message.replace(/ \(--[a-z-]+\)/g, '')));
}

const faultStep = (error: unknown, remedy: unknown): Step => ({
  content: () =>
    html`${notice('error', shortList(faultsOf(error), String, 21))} ${remedy}
      <p class="help">Your work is as it was.</p>`,
});

export const noticesView = (notices: Notice[]) =>
  notices.length > 0
    ? notice(
        'info',
        shortList(notices, ({ message }) => message, 30),
      )
    : nothing;

/** `answers` holds the options after each answer, so that Back can take one away. */
export async function readInSteps(store: Store, reader: Reader, answers: TableOptions[] = []) {
  const options = answers.at(-1) ?? {};
  const attempt: Attempt = {
    options,
    retry: (more) => void readInSteps(store, reader, [...answers, { ...options, ...more }]),
  };
  const back = { label: 'Back', run: () => readInSteps(store, reader, answers.slice(0, -1)) };

  let shown = store.screen.dialog;
  const timer = setTimeout(() => {
    if (store.screen.dialog === shown) shown = showStep(store, reader.title, WAITING);
  }, QUIET_MS);
  const step = await reader.read(attempt).catch((error: unknown): Step => ({
    ...(error instanceof AmbiguityError
      ? questionStep(error.question, attempt)
      : faultStep(error, reader.remedy?.(attempt))),
    buttons: reader.otherwise && [reader.otherwise],
  }));
  clearTimeout(timer);

  // The user has closed the dialog meanwhile, or has gone on to something else.
  if (store.screen.dialog !== shown) return;
  if (!step) return store.closeDialog();
  const buttons = [...(answers.length > 0 ? [back] : []), ...(step.buttons ?? [])];
  showStep(store, reader.title, { ...step, buttons });
}
