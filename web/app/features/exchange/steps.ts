/** What a reading shows on its way: questions, faults and notices. */

import { html, nothing } from 'lit';
import { InputError, SolverError } from '../../../lib/errors.ts';
import type { Notice, Question, TableOptions } from '../../../lib/tables/options.ts';
import { withLabels } from '../../common/labels.ts';
import { exact } from '../../widgets/format.ts';
import { choices, notice, shortList } from '../../widgets/pieces.ts';

export interface Attempt {
  /** The answers so far. */
  options: TableOptions;
  /** Reads again, with these laid over them. */
  retry: (options: TableOptions) => void;
  /** The same, from a control that stays and keeps the focus. */
  adjust: (options: TableOptions) => void;
}

export const questionView = (
  { message, choices: answers }: Question,
  { retry }: Pick<Attempt, 'retry'>,
) =>
  html`<p>${message}</p>
    ${choices(answers.map(({ label, options }) => ({ label, run: () => retry(options) })))}`;

export function faultsOf(error: unknown): string[] {
  if (error instanceof SolverError) return [error.message];
  return error instanceof InputError
    ? error.issues.map(({ message }) => message)
    : ['It could not be read.'];
}

/** The command's flags mean nothing here. */
const forPage = (message: string) => withLabels(message.replace(/ \(--[a-z -]+\)/g, ''));

export const faultsView = (faults: string[], remedy: unknown = nothing) =>
  html`${notice('error', shortList(faults, forPage, 21))} ${remedy}
    <p class="help">Your work is as it was.</p>`;

/** The table's first rows, and the counts below them, show this already. */
const isInMapping = ({ code, message }: Notice) =>
  code === 'left_out' && /^(Read |Left out (what stands|row \d|[\d,]+ rows \())/.test(message);

/** The readers write numbers as in English. Quoted text is the user's, and stays as it is. */
const inLocale = (message: string) =>
  message.replace(
    /"[^"]*"|(?<![\w.,])\d{1,3}(,\d{3})*(\.\d+)?(?![\w/-]|[.,]\d)/g,
    (text, thousands?: string, decimals?: string) =>
      thousands || decimals ? exact(Number(text.replaceAll(',', ''))) : text,
  );

export function noticesView(notices: Notice[]) {
  const messages = notices
    .filter((one) => !isInMapping(one))
    .map(({ message }) => inLocale(message));
  return messages.length > 0 ? notice('info', shortList(messages, forPage, 30)) : nothing;
}
