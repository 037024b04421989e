/** From a log of failures and PMs to the machine's lifetime. */

import { html } from 'lit';
import type { Instance } from '../../../lib/instance.ts';
import type { LifetimeFit } from '../../../lib/studies/types.ts';
import { readLog, type FailureLog } from '../../../lib/tables/log/read.ts';
import type { TableSource } from '../../../lib/tables/source.ts';
import { tableView } from '../../common/table.ts';
import { chosenUnit } from '../../state/chosen.ts';
import type { Store } from '../../state/store.ts';
import { chooseFile } from '../../widgets/files.ts';
import { counted, rounded } from '../../widgets/format.ts';
import { button, notice } from '../../widgets/pieces.ts';
import type { TableModel } from '../../widgets/table/model.ts';
import { fitChart } from './fit-chart.ts';
import { previewModel } from './preview.ts';
import { showStep, type Step } from './step-dialog.ts';
import { noticesView, readInSteps, type Attempt, type Reader } from './steps.ts';
import { TABLE_FILES } from './words.ts';

const SAMPLE = 'Date\tEvent\n2025-01-06\tPM\n2025-02-11\tfailure\n2025-04-07\tend';

/** Far finer than any log can tell, and short enough for a field. */
const shortened = (value: number) => Number(value.toPrecision(6));

function parameterTable(
  { lifetime, intervals, confidence }: LifetimeFit,
  unit: string,
): TableModel {
  const row = (label: string, key: 'shape' | 'scale') => {
    const { lower, upper } = intervals[key];
    return [label, lifetime[key], lower, upper ?? 'no limit'];
  };
  return {
    title: 'Fitted lifetime',
    head: ['Weibull', 'Estimate', `${Math.round(confidence * 100)}% from`, 'to'],
    rows: [row('Shape', 'shape'), row(`Scale, ${unit}s`, 'scale')],
  };
}

/** Not a <form>, which a sandboxed frame may not submit. */
function observationForm({ options, retry }: Attempt) {
  const fitAgain = ({ target }: Event) => {
    const boxes = [
      ...((target as Element).closest('.observation')?.querySelectorAll('input') ?? []),
    ];
    // A half-typed date reads as empty.
    if (!boxes.every((box) => box.reportValidity())) return;
    const [start, end] = boxes.map((box) => box.value || undefined);
    retry({ start, end });
  };
  const onKey = (event: KeyboardEvent) => {
    if (event.key === 'Enter') fitAgain(event);
  };
  const date = (label: string, value = '') =>
    html`<label>${label}<input type="date" .value=${value} @keydown=${onKey} /></label>`;
  return html`<div class="tools observation">
    ${date('Start: last as new on', options.start)} ${date('End: observed until', options.end)}
    ${button({ label: 'Fit again', run: fitAgain })}
  </div>`;
}

function useFit(store: Store, { lifetime }: LifetimeFit, unit: string) {
  const { shape, scale } = lifetime;
  store.batch(() => {
    store.setField(`${chosenUnit(store).path}/lifetime`, {
      ...lifetime,
      shape: shortened(shape),
      scale: shortened(scale),
    });
    // The user has just said what the unit is.
    if (!store.instance.time_unit) store.setField('/time_unit', unit);
  });
  store.closeDialog();
  store.notify('The machine now has the fitted lifetime. Undo takes it back.');
}

function fitStep(store: Store, log: FailureLog, fit: LifetimeFit, attempt: Attempt): Step {
  const unit = log.time_unit;
  const parameters = parameterTable(fit, unit);
  const cycles = { ...previewModel('Cycles', log.preview), styles: undefined };
  const life = fit.mean_life === null ? '' : ` Mean life: ${rounded(fit.mean_life)} ${unit}s.`;
  return {
    wide: true,
    content: () =>
      html`<p>
          <b>${fit.message}</b> Fitted to ${counted(fit.failures, 'failure')} in
          ${counted(fit.cycles, 'cycle')}.${life}
        </p>
        ${fit.warnings.map(({ message }) => notice('warning', message))}
        <section>
          <div class="heading"><h3>Estimates and their intervals</h3></div>
          ${tableView(store, parameters)}
        </section>
        ${fitChart(fit, unit)} ${noticesView(log.notices)} ${observationForm(attempt)}
        <details class="fold">
          <summary>The cycles, as read from the log</summary>
          ${tableView(store, cycles)}
        </details>`,
    buttons: [{ label: 'Use this lifetime', look: 'primary', run: () => useFit(store, fit, unit) }],
  };
}

export const logReader = (store: Store, source: TableSource, name: string): Reader => ({
  title: `Lifetime from ${name}`,
  async read(attempt) {
    const log = await readLog(source, { ...attempt.options, instance: store.instance as Instance });
    const fit = await (await store.solvers.side()).fitLifetime({ cycles: log.cycles });
    return fitStep(store, log, fit, attempt);
  },
  remedy: observationForm,
});

export function askForLog(store: Store) {
  let text = '';
  async function choose() {
    const file = await chooseFile(TABLE_FILES);
    if (file) await readInSteps(store, logReader(store, file, file.name));
  }
  const onInput = (event: Event) => {
    text = (event.target as HTMLTextAreaElement).value;
  };
  const fitText = () => readInSteps(store, logReader(store, text, 'the pasted log'));
  showStep(store, 'Lifetime from a failure log', {
    content: () =>
      html`<p>
          A log has a date and an event in each row: a failure or a PM. Include the PMs that no
          failure followed. Choose a CSV or XLSX file, or paste the rows here.
        </p>
        <label>
          Rows of the log
          <textarea class="text-area" rows="6" placeholder=${SAMPLE} @input=${onInput}></textarea>
        </label>`,
    buttons: [
      { label: 'Choose a file', run: choose },
      { label: 'Fit', look: 'primary', run: fitText },
    ],
  });
}
