/** Shows what a table was understood to hold, before it changes anything. */

import { html, nothing } from 'lit';
import { listOf } from '../../../lib/tables/cells.ts';
import type { ImportedWithPlan as Imported } from '../../../lib/tables/import.ts';
import { putMeanLives } from '../../../lib/tables/merge/mean-lives.ts';
import type { NewLength } from '../../../lib/tables/merge/time.ts';
import { fieldLabel } from '../../../lib/tables/words.ts';
import type { PlainTable } from '../../../lib/tables/plain.ts';
import type { TableSource } from '../../../lib/tables/source.ts';
import { hasExampleTitle } from '../../common/examples.ts';
import { readDraft } from '../../common/instance-file.ts';
import { timeUnit, timeUnits } from '../../common/words.ts';
import { periodCount, periodNames, withValue, type Draft } from '../../state/draft.ts';
import { showingPlan } from '../../state/kept-plan.ts';
import type { Store } from '../../state/store.ts';
import { newWork } from '../../state/work.ts';
import { counted, exact, rounded } from '../../widgets/format.ts';
import { checkbox, notice } from '../../widgets/pieces.ts';
import { focusGridCell } from '../../widgets/table/grid.ts';
import type { TableModel } from '../../widgets/table/model.ts';
import { bareTable } from '../../widgets/table/table.ts';
import type { Step } from './step-dialog.ts';
import { menu } from './mapping-view.ts';
import { noticesView, type Attempt } from './steps.ts';

export const previewModel = (title: string, { head, rows }: PlainTable): TableModel => ({
  title,
  head: head.map((cell) => String(cell ?? '')),
  rows,
  styles: head.map(() => 'exact'),
});

function horizonOf(draft: Draft) {
  const names = periodNames(draft);
  const span = draft.period_names && names.length > 1 ? `, ${names[0]} to ${names.at(-1)}` : '';
  return counted(names.length, 'period') + span;
}

/** What will change, in sentences. */
function changes(
  { kind, demand, updated, added, new_length, saved }: Imported,
  instance: Draft,
  before: Draft,
) {
  if (kind === 'workbook') {
    const size = `${counted(added.length, 'product')} over ${horizonOf(instance)}`;
    return [
      `A saved workbook: ${size}. It replaces all the inputs${saved ? ', and brings its plan' : ''}.`,
    ];
  }
  const length = Number(instance.period_length ?? 1);
  const unit = length === 1 ? timeUnit(instance) : timeUnits(instance);
  const wasOther = ![0, periodCount(instance)].includes(periodCount(before));
  return [
    demand && `Demand for ${horizonOf(instance)}: ${exact(demand.total ?? 0)} in all.`,
    demand && wasOther && `The horizon was ${counted(periodCount(before), 'period')}.`,
    // Weeks of demand against a rate for a month would give a wrong plan, and no error.
    demand &&
      instance.time_unit &&
      `A period ${new_length ? 'becomes' : 'stays'} ${rounded(length)} ${unit} long.`,
    updated.length > 0 && `Updates ${listOf(updated)}.`,
    added.length > 0 && `Adds ${listOf(added)}.`,
  ].filter(Boolean);
}

const productOf = (path: string) => Number(path.split('/')[2]);

function missingView({ missing, instance }: Imported) {
  const costs = missing.filter(({ path }) => path.startsWith('/products/'));
  const others = missing.filter((issue) => !costs.includes(issue)).map(({ message }) => message);
  const names = new Set(costs.map(({ path }) => instance.products[productOf(path)]?.name ?? ''));
  return [
    costs.length > 0 &&
      `Costs are missing for ${listOf([...names])}. They will be marked under Product costs: type them there, or open a table of costs.`,
    others.length > 0 &&
      `${others.slice(0, 4).join(' ')} All that is missing will be marked in its field.`,
  ].map((text) => (text ? notice('warning', text) : nothing));
}

const LENGTHS = [
  ['convert', 'Take their length, and convert the costs'],
  ['set', 'Take their length, and leave the costs'],
  ['keep', 'Keep the old length'],
] as const;

function rescaledModel({ rescaled }: NewLength): TableModel {
  const shown = (value: number | number[]) =>
    Array.isArray(value) ? `${rounded(value[0] ?? 0)}, …` : value;
  return {
    title: 'What counts per period',
    head: ['Per period', 'Was', 'Becomes'],
    rows: rescaled.map(({ field, of, before, after }) => [
      fieldLabel(field) + (of && `, ${of}`),
      shown(before),
      shown(after),
    ]),
  };
}

/** The conversions, each of which can be turned off. */
function conversions(
  { new_length, notices }: Imported,
  rescaled: TableModel | undefined,
  { options, adjust }: Attempt,
) {
  const keepsUnits = options.heading_units === 'keep';
  const hasUnits =
    keepsUnits ||
    notices.some(({ code, message }) => code === 'unit' && message.includes('factor'));
  return html`${new_length || options.new_length ? menu('new-length', 'New periods', options.new_length ?? 'convert', LENGTHS, (next) => adjust({ new_length: next })) : nothing}
  ${rescaled?.rows.length ? bareTable(rescaled) : nothing}
  ${hasUnits ? checkbox('Convert the units that headings name', !keepsUnits, (on) => adjust({ heading_units: on ? 'convert' : 'keep' })) : nothing}`;
}

function previewStep(
  store: Store,
  name: string,
  imported: Imported,
  draft: Draft,
  attempt: () => Attempt,
): Step {
  const { kind, missing, notices, preview, new_length, saved } = imported;
  const rescaled = new_length && rescaledModel(new_length);
  const cost = missing.find(({ path }) => path.startsWith('/products/'));
  const tables = preview.map(({ title, table }) => previewModel(title, table));
  const summary = changes(imported, draft, store.instance).join(' ');
  // A new instance gets its demand first, and is asked for its costs afterwards.
  const isNew = periodCount(store.instance) === 0;
  const told = notices.filter(({ code }) => !isNew || code !== 'never_late');
  const hasFraction = notices.some(({ code }) => code === 'fraction');
  let allowsFractions = hasFraction;

  function apply(event: Event) {
    const plan = saved && showingPlan({}, saved.plan, saved.policy);
    if (kind === 'workbook') store.load(newWork(draft, plan), { kind: 'file' });
    else store.setInstance(allowsFractions ? { ...draft, whole_units: false } : draft);
    store.closeDialog();
    store.notify(`Imported ${name}. Undo takes it back.`);
    if (cost) focusGridCell(event.target, 'products', productOf(cost.path), 1);
  }

  const fractions = () =>
    checkbox('Allow fractions of a unit', allowsFractions, (on) => (allowsFractions = on));
  return {
    content: () =>
      html`<p>${summary}</p>
        ${isNew ? nothing : missingView(imported)}
        ${tables.map(
          (table) =>
            html`<section>
              <h3>${table.title}</h3>
              ${bareTable(table)}
            </section>`,
        )}
        ${conversions(imported, rescaled, attempt())} ${noticesView(told)}
        ${hasFraction ? fractions() : nothing}`,
    buttons: [{ label: 'Import', look: 'primary', run: apply }],
  };
}

/** An example's title would misname the user's data. A file of demand lends its own name. */
function retitled(draft: Draft, { kind, demand }: Imported, source: TableSource) {
  if (kind === 'workbook' || !hasExampleTitle(draft)) return draft;
  const title = demand && source instanceof File ? source.name.replace(/\.\w+$/, '') : '';
  return withValue(draft, '/name', title || undefined);
}

export async function importResult(
  store: Store,
  imported: Imported,
  { name, source }: { name: string; source: TableSource },
  attempt: () => Attempt,
): Promise<Step> {
  const { instance, mean_lives } = imported;
  if (mean_lives) await putMeanLives(instance, mean_lives, await store.solvers.side());
  const draft = await readDraft(store, JSON.stringify(instance));
  return previewStep(store, name, imported, retitled(draft, imported, source), attempt);
}
