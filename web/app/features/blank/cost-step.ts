/** The last step: what each product costs to start, to keep and to deliver late. */

import { html } from 'lit';
import { gridFaults, inputAt, storeGrid } from '../../common/fields.ts';
import { periodWord } from '../../common/words.ts';
import { productNames } from '../../state/draft.ts';
import { widthFor } from '../../widgets/table/windowed.ts';
import { TEXT } from '../../widgets/typed.ts';
import { typedQuestion } from './questions.ts';
import type { Sketch } from './sketch.ts';

const columnsFor = (period: string) => [
  { key: 'setup_cost', label: 'Setup', help: 'The cost of changing over to start one lot.' },
  { key: 'holding_cost', label: 'Holding', help: `The cost of one unit in stock for a ${period}.` },
  {
    key: 'backorder_cost',
    label: 'Backorder',
    help: `The cost of one unit that is a ${period} late.`,
    empty: 'never late',
  },
  { key: 'initial_inventory', label: 'Opening stock', help: 'The units on hand now.', empty: '0' },
];

export function costStep({ store }: Sketch) {
  const { draft } = store.work;
  const [names, columns] = [productNames(draft), columnsFor(periodWord(draft))];
  const grid = storeGrid(store, {
    // By this id, it takes a pasted table of costs.
    id: 'products',
    label: 'Costs',
    head: ['Product', ...columns.map(({ label }) => label)],
    rows: names.length,
    firstWidth: widthFor(names, 76, 180),
    columnWidth: 84,
    cell(row, column) {
      const own = columns[column - 1];
      if (!own) return { text: names[row] ?? '' };
      const input = inputAt(store, `/products/${row}/${own.key}`);
      const label = `${own.label}, ${names[row]}`;
      return Array.isArray(input.value)
        ? { input: { ...input, label, value: 'varies', readonly: true } }
        : { input: { ...input, label, placeholder: own.empty } };
    },
  });
  const name = typedQuestion(
    store,
    { path: '/name', label: 'Name of this plan', help: 'For its report and files, if you like.' },
    inputAt(store, '/name', TEXT),
  );
  return html`<section>
      <h3>What does each product cost you?</h3>
      ${grid} ${gridFaults(store, store.solving.issues)}
    </section>
    <ul class="help glossary">
      ${columns.map(({ label, help }) => html`<li><b>${label}.</b> ${help}</li>`)}
      <li>For the same costs in every row, type the first, select the rows and fill down.</li>
    </ul>
    <div class="fields">${name}</div>`;
}
