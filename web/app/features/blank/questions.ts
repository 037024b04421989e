/** One question of the blank start, with its help or its fault below it. */

import { html } from 'lit';
import { withLabels } from '../../common/labels.ts';
import { dateBox, type DateInput } from '../../common/start-date.ts';
import { capitalised } from '../../common/words.ts';
import type { Store } from '../../state/store.ts';
import { icon } from '../../widgets/icons.ts';
import { textBox, type Input } from '../../widgets/input.ts';
import { select, type Choice } from '../../widgets/pieces.ts';

export interface Question {
  /** Of the field that it gives. */
  path: string;
  label: string;
  help?: string;
  unit?: string;
}

/** The page behind the dialog has fields with the same paths. */
const idOf = ({ path }: Question) => `new${path.replaceAll('/', '-')}`;

function asked(store: Store, question: Question, control: unknown, ifEmpty?: string) {
  const [issue] = store.issuesAt(question.path);
  const fault = issue && (ifEmpty ?? capitalised(withLabels(issue.message)));
  return html`<div class="field" data-question=${question.path}>
    <div class="field-head"><label for=${idOf(question)}>${question.label}</label></div>
    ${control}
    <p id="${idOf(question)}-note" class=${fault ? 'fault' : 'help'}>
      ${fault ? html`${icon('error')}<span>${fault}</span>` : question.help}
    </p>
  </div>`;
}

export function typedQuestion(store: Store, question: Question, input: Omit<Input, 'path'>) {
  const { path, unit } = question;
  const id = idOf(question);
  const invalid = store.issuesAt(path).length > 0;
  const control = html`<div class="box">
    ${textBox({ ...input, path, id, invalid, describedBy: `${id}-unit ${id}-note` })}
    <span id="${id}-unit" class="unit">${unit}</span>
  </div>`;
  return asked(store, question, control, input.value === undefined ? 'Type a number.' : undefined);
}

export const datedQuestion = (store: Store, question: Question, input: Omit<DateInput, 'id'>) =>
  asked(store, question, dateBox({ ...input, id: idOf(question) }));

/** An empty `value` is no choice yet. */
export function chosenQuestion(
  store: Store,
  question: Question,
  { value, options, set }: Omit<Choice<string>, 'id'>,
) {
  const id = idOf(question);
  const control = select({
    id,
    value,
    options: value ? options : [['', 'Choose…'], ...options],
    set,
    describedBy: `${id}-note`,
  });
  return asked(store, question, control, value ? undefined : 'Choose one.');
}
