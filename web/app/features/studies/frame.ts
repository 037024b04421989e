/** What every study has around its answer: settings, progress, faults and files. */

import { html, nothing } from 'lit';
import { formatTable, type PlainTable } from '../../../lib/tables/plain.ts';
import { messageOf } from '../../state/solvers.ts';
import type { Store } from '../../state/store.ts';
import { download, fileName } from '../../widgets/files.ts';
import { amount } from '../../widgets/format.ts';
import { icon } from '../../widgets/icons.ts';
import { outdatedIf } from '../../widgets/outdated.ts';
import { button, notice, shortList } from '../../widgets/pieces.ts';
import type { Form } from './form.ts';
import { openedView } from './opening.ts';
import type { Study } from './run.ts';
import { changeSettings, setSettings, settingsOf, type Settings } from './settings.ts';

interface Frame<T> {
  lede: unknown;
  form: Form;
  fields: unknown;
  /** What progress counts, in the plural. */
  counts: string;
  /** The settings that Reset goes back to. */
  usual?: Settings;
  /** How much was done, and whether that is all. `solved` names what a proof is about. */
  extent(value: T): { done: string; complete: boolean; proved: boolean; solved?: string };
  body(value: T): unknown;
}

/** Binds a field to a setting at the top of the study's settings. */
export const setting = (store: Store, key: string) => ({
  path: `/${key}`,
  value: settingsOf(store)[key],
  set: (value: Settings[string]) => changeSettings(store, { [key]: value }),
});

export const seedField = (store: Store, form: Form) =>
  form.number({ ...setting(store, 'seed'), label: 'Seed', usual: 1 });

function progressView({ progress }: Study<unknown>, counts: string) {
  if (!progress) return html`<span class="spinner"></span>Solving…`;
  return html`<progress
      aria-label="Progress"
      max=${progress.total}
      value=${progress.done}
    ></progress>
    ${amount(progress.done)} of ${amount(progress.total)} ${counts}`;
}

function verdictView<T>(store: Store, { state, value }: Study<T>, frame: Frame<T>) {
  if (state === 'failed') return html`${icon('warning')} ${value ? 'Out of date' : 'Not run'}`;
  if (state === 'waiting' && store.solving.issues.length > 0) {
    return html`${icon('warning')} Waiting for the inputs to be fixed`;
  }
  if (state === 'waiting' && store.solving.slow) return 'Waiting for the plan…';
  if (!value || state !== 'done') return nothing;
  const { done, complete, proved, solved = 'plan' } = frame.extent(value);
  if (!complete) return html`${icon('warning')} Stopped after ${done}`;
  return proved
    ? html`<span class="proved">${icon('check')} ${done}, every ${solved} proved best</span>`
    : html`${icon('info')} ${done}. Some plans are not proved best`;
}

function statusView<T>(store: Store, study: Study<T>, frame: Frame<T>) {
  const { slow, value, state, failure } = study;
  const isCut = state === 'done' && value && !frame.extent(value).complete;
  // One button for both, which stays in place, so that the focus is never lost.
  const action =
    isCut || failure
      ? { label: 'Run again', run: study.again }
      : { label: 'Stop', name: 'Stop the study', run: study.stop, disabled: !slow };
  return html`<div class="status study-status">
    <div class="verdict">
      ${slow ? progressView(study, frame.counts) : nothing}
      <span class="verdict" role="status"
        >${slow ? nothing : verdictView(store, study, frame)}</span
      >
    </div>
    <div class="tools">
      ${button({
        label: 'Reset',
        name: "Reset the study's settings",
        look: 'quiet',
        run: () => setSettings(store, frame.usual ?? {}),
      })}
      ${button(action)}
    </div>
  </div>`;
}

function faultsView({ failure }: Study<unknown>, { unplaced }: Form) {
  if (failure) return notice('error', html`<b>The study could not run.</b> ${messageOf(failure)}`);
  if (unplaced.length === 0) return nothing;
  return notice(
    'error',
    html`<p><b>Some settings cannot be used.</b> Reset clears them.</p>
      ${shortList(unplaced, ({ path, message }) => html`<code>${path}</code> ${message}`)}`,
  );
}

export function studyView<T>(store: Store, study: Study<T>, frame: Frame<T>) {
  const { state, value } = study;
  return html`<div class="study" data-study=${state}>
    <p class="lede">${frame.lede}</p>
    <div class="study-form">${frame.fields}${statusView(store, study, frame)}</div>
    <div role="alert">${faultsView(study, frame.form)}</div>
    ${value ? outdatedIf(state !== 'done', frame.body(value)) : openedView(store)}
  </div>`;
}

export const section = (title: string, content: unknown, tools?: unknown) =>
  html`<div class="study-part">
    <div class="heading">
      <h3>${title}</h3>
      <div class="tools">${tools}</div>
    </div>
    ${content}
  </div>`;

/** A button for each of a study's tables. The BOM tells a spreadsheet that the text is UTF-8. */
export function csvButtons<K extends string>(
  study: string,
  tables: () => Record<K, PlainTable>,
  names: [key: K, label: string][],
) {
  const save = (key: K, label: string) =>
    download(
      fileName(`${study} ${label}`, 'csv'),
      `\ufeff${formatTable(tables()[key], 'csv')}`,
      'text/csv',
    );
  return html`<div class="tools study-files">
    <span>Save as CSV</span>
    ${names.map(([key, label]) =>
      button({
        label,
        name: `Save as CSV: ${label}`,
        icon: 'download',
        run: () => save(key, label),
      }),
    )}
  </div>`;
}
