/** From a log of failures and PMs to the machine's lifetime. */

import { html } from 'lit';
import type { PlantInstance } from '../../../lib/instance.ts';
import type { UnitView } from '../../../lib/plant.ts';
import type { LifetimeFit } from '../../../lib/studies/types.ts';
import { fitEachMachine, unitCalled, type MachineFit } from '../../../lib/tables/log/each.ts';
import type { ReadLog } from '../../../lib/tables/log/read.ts';
import { lifetimeFor, type PlacedLifetime } from '../../../lib/tables/log/running.ts';
import type { TableOptions } from '../../../lib/tables/options.ts';
import { tableView } from '../../common/table.ts';
import type { Store } from '../../state/store.ts';
import { counted, rounded } from '../../widgets/format.ts';
import { button, choices, notice } from '../../widgets/pieces.ts';
import type { TableModel } from '../../widgets/table/model.ts';
import { fitChart } from './fit-chart.ts';
import { previewModel } from './preview.ts';
import type { Step } from './step-dialog.ts';
import { noticesView, type Attempt } from './steps.ts';
import { lifetimePath, unitsIn } from './unit.ts';

/** Far finer than any log can tell, and short enough for a field. */
export const shortened = (value: number) => Number(value.toPrecision(6));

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
export function observationForm({ options, retry }: Attempt, { meter_unit }: TableOptions) {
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
    html`<label
      >${label}<input type=${meter_unit ? 'number' : 'date'} .value=${value} @keydown=${onKey}
    /></label>`;
  return html`<div class="tools observation">
    ${date('Start: last as new', options.start)} ${date('End: observed until', options.end)}
    ${button({ label: 'Fit again', run: fitAgain })}
  </div>`;
}

type Placed = PlacedLifetime & { path: string };

const placed = (store: Store, unit: UnitView, log: ReadLog, fit: LifetimeFit): Placed => ({
  path: `${unit.path}/lifetime`,
  ...lifetimeFor(store.instance as PlantInstance, unit, log, fit),
});

const notesOn = (fits: Placed[]) =>
  fits.flatMap(({ note }) => (note ? { code: '', message: note } : []));

function useFits(store: Store, fits: Placed[], unit: string) {
  store.batch(() => {
    for (const { path, lifetime } of fits) {
      store.setField(path, {
        ...lifetime,
        shape: shortened(lifetime.shape),
        scale: shortened(lifetime.scale),
      });
    }
    // The user has just said what the unit is.
    if (!store.instance.time_unit) store.setField('/time_unit', unit);
  });
  store.closeDialog();
  const done =
    fits.length > 1
      ? `${fits.length} fitted lifetimes are in place.`
      : 'The machine now has the fitted lifetime.';
  store.notify(`${done} Undo takes it back.`);
}

function fitStep(store: Store, log: ReadLog, fit: LifetimeFit, attempt: () => Attempt): Step {
  const units = unitsIn(store);
  const [machine, other] = log.machines;
  const named = machine && !other ? unitCalled(units, machine.name) : undefined;
  const target = named ?? units.find(({ path }) => `${path}/lifetime` === lifetimePath(store));
  const fits = target ? [placed(store, target, log, fit)] : [];
  const whose = units.length > 1 ? ` for ${target?.label}` : '';
  const unit = log.time_unit;
  const parameters = parameterTable(fit, unit);
  const cycles = { ...previewModel('Cycles', log.preview), styles: undefined };
  const life = fit.mean_life === null ? '' : ` Mean life: ${rounded(fit.mean_life)} ${unit}s.`;
  return {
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
        ${fitChart(fit, unit)} ${noticesView([...notesOn(fits), ...log.notices])}
        ${observationForm(attempt(), log.mapping)}
        <details class="fold">
          <summary>The cycles, as read from the log</summary>
          ${tableView(store, cycles)}
        </details>`,
    buttons: [
      {
        label: `Use this lifetime${whose}`,
        look: 'primary',
        run: () => useFits(store, fits, unit),
      },
    ],
  };
}

/** Each machine's fit goes to the machine or component of its name. */
function eachStep(store: Store, log: ReadLog, fits: MachineFit[], attempt: () => Attempt): Step {
  const unit = log.time_unit;
  const table: TableModel = {
    title: 'Fitted lifetimes',
    head: ['Machine', 'Failures', 'Shape', `Scale, ${unit}s`, 'Mean life'],
    rows: fits.map(({ name, fit }) => [
      name,
      fit?.failures ?? 0,
      fit?.lifetime.shape ?? 'no fit',
      fit?.lifetime.scale ?? null,
      fit?.mean_life ?? null,
    ]),
  };
  const matched = fits.flatMap(({ name, fit }) => {
    const own = unitCalled(unitsIn(store), name);
    return own && fit ? placed(store, own, log, fit) : [];
  });
  const doubts = fits.flatMap(({ name, fit, fault }) =>
    (fit ? fit.warnings.map(({ message }) => message) : [fault]).map((text) => ({
      code: '',
      message: `${name}: ${text}`,
    })),
  );
  return {
    content: () =>
      html`<p>
          ${matched.length} of these ${fits.length} go by the name of one of your machines or
          components.
        </p>
        ${tableView(store, table)} ${noticesView([...notesOn(matched), ...doubts, ...log.notices])}
        ${observationForm(attempt(), log.mapping)}
        <details class="fold">
          <summary>See one of them</summary>
          ${choices(fits.slice(0, 50).map(({ name }) => ({ label: name, run: () => attempt().retry({ machine: name }) })))}
        </details>`,
    buttons: matched.length
      ? [
          {
            label: 'Use these lifetimes',
            look: 'primary',
            run: () => useFits(store, matched, unit),
          },
        ]
      : [],
  };
}

export async function fitResult(store: Store, log: ReadLog, attempt: () => Attempt): Promise<Step> {
  const solver = await store.solvers.side();
  if (log.mapping.machine === 'each' && log.machines.length > 1)
    return eachStep(store, log, await fitEachMachine(log, solver), attempt);
  return fitStep(store, log, await solver.fitLifetime({ cycles: log.cycles }), attempt);
}
