/** Shows what a table of demand or costs was understood to hold, before it changes anything. */

import { html, nothing } from 'lit';
import type { Instance } from '../../../lib/instance.ts';
import { listOf } from '../../../lib/tables/cells.ts';
import { importTable, type Imported } from '../../../lib/tables/import.ts';
import type { PlainTable } from '../../../lib/tables/plain.ts';
import type { TableSource } from '../../../lib/tables/source.ts';
import { hasExampleTitle } from '../../common/examples.ts';
import { readDraft } from '../../common/instance-file.ts';
import { timeUnit, timeUnits } from '../../common/words.ts';
import { periodCount, periodNames, withValue, type Draft } from '../../state/draft.ts';
import type { Store } from '../../state/store.ts';
import { counted } from '../../widgets/format.ts';
import { checkbox, notice } from '../../widgets/pieces.ts';
import { focusGridCell } from '../../widgets/table/grid.ts';
import type { TableModel } from '../../widgets/table/model.ts';
import { bareTable } from '../../widgets/table/table.ts';
import type { Step } from './step-dialog.ts';
import { noticesView, type Reader } from './steps.ts';

const LAYOUTS = {
  down: 'periods down the rows',
  across: 'periods across the columns',
  long: 'a row for each product and period',
};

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
function changes({ kind, instance, demand, updated, added }: Imported, before: Draft) {
  if (kind === 'workbook') {
    const size = `${counted(added.length, 'product')} over ${horizonOf(instance)}`;
    return [`A saved workbook: ${size}. It replaces all the inputs.`];
  }
  const length = instance.period_length ?? 1;
  const unit = length === 1 ? timeUnit(instance) : timeUnits(instance);
  const wasOther = periodCount(before) !== periodCount(instance);
  return [
    demand && `Demand for ${horizonOf(instance)}, read with ${LAYOUTS[demand.layout]}.`,
    demand && wasOther && `The horizon was ${counted(periodCount(before), 'period')}.`,
    // Weeks of demand against a rate for a month would give a wrong plan, and no error.
    demand && instance.time_unit && `A period stays ${length} ${unit} long.`,
    updated.length > 0 && `Updates ${listOf(updated)}.`,
    added.length > 0 && `Adds ${listOf(added)}.`,
  ].filter(Boolean);
}

const productOf = (path: string) => Number(path.split('/')[2]);

function missingView({ missing, instance }: Imported) {
  if (missing.length === 0) return nothing;
  const names = new Set(missing.map(({ path }) => instance.products[productOf(path)]?.name ?? ''));
  return notice(
    'warning',
    `Costs are missing for ${listOf([...names])}. They will be marked under Product costs: type them there, or open a table of costs.`,
  );
}

function previewStep(store: Store, name: string, imported: Imported, draft: Draft): Step {
  const { kind, missing, notices, preview } = imported;
  const tables = preview.map(({ title, table }) => previewModel(title, table));
  const summary = changes(imported, store.instance).join(' ');
  const hasFraction = notices.some(({ code }) => code === 'fraction');
  let allowsFractions = hasFraction;

  function apply(event: Event) {
    if (kind === 'workbook') store.load(draft);
    else store.setInstance(allowsFractions ? { ...draft, whole_units: false } : draft);
    store.closeDialog();
    store.notify(`Imported ${name}. Undo takes it back.`);
    if (missing[0]) focusGridCell(event.target, 'products', productOf(missing[0].path), 1);
  }

  const fractions = () =>
    checkbox('Allow fractions of a unit', allowsFractions, (on) => (allowsFractions = on));
  return {
    wide: true,
    content: () =>
      html`<p>${summary}</p>
        ${missingView(imported)}
        ${tables.map(
          (table) =>
            html`<section>
              <h3>${table.title}</h3>
              ${bareTable(table)}
            </section>`,
        )}
        ${noticesView(notices)} ${hasFraction ? fractions() : nothing}`,
    buttons: [{ label: 'Import', look: 'primary', run: apply }],
  };
}

/** An example's title would misname the user's data. A file of demand lends its own name. */
function retitled(draft: Draft, { kind, demand }: Imported, source: TableSource) {
  if (kind === 'workbook' || !hasExampleTitle(draft)) return draft;
  const title = demand && source instanceof File ? source.name.replace(/\.\w+$/, '') : '';
  return withValue(draft, '/name', title || undefined);
}

export const tableReader = (store: Store, source: TableSource, name: string): Reader => ({
  title: `Import ${name}`,
  async read({ options }) {
    // The merge only moves the draft's values, so it does no harm if some are still at fault.
    const instance = store.instance as Instance;
    const imported = await importTable(source, instance, { ...options, allow_missing: true });
    const draft = await readDraft(store, JSON.stringify(imported.instance));
    return previewStep(store, name, imported, retitled(draft, imported, source));
  },
});
