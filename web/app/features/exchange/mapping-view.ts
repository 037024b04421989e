/** A table's first rows, with a menu on each column and the other parts of its mapping. */

import { html, nothing } from 'lit';
import { live } from 'lit/directives/live.js';
import { overlay } from '../../../lib/tables/mapping/check.ts';
import { countsText, type RowCounts } from '../../../lib/tables/mapping/counts.ts';
import { OPTION_VALUES, type Role, type TableOptions } from '../../../lib/tables/options.ts';
import type { ColumnView, TableView } from '../../../lib/tables/session.ts';
import { fieldLabel } from '../../../lib/tables/words.ts';
import { counted } from '../../widgets/format.ts';
import { checkbox, select } from '../../widgets/pieces.ts';
import { scroller } from '../../widgets/scroller.ts';

/** Takes the options so far to the new ones. */
export type Change = (edit: (options: TableOptions) => TableOptions) => void;

const ROLE_NAMES: Partial<Record<Role, string>> = {
  ignore: 'Not read',
  filter: 'Filter the rows',
  sum: 'Add up over it',
  variant: 'Part of the name',
  outline: 'Products and periods',
  quantity: 'Demand',
  deduction: 'Taken off the demand',
  unit: 'Unit of measure',
  clock: 'Time of day',
  event_date: 'Date of its heading',
  count: 'Number of events',
  meter: 'Running time',
  age: 'Time since a PM',
  interval: 'Time since the last row',
  order: 'Work order',
  route: 'Can make it',
  alternative: 'Another machine',
  unit_time: 'Time per unit',
};

const roleName = (role: string) => ROLE_NAMES[role as Role] ?? fieldLabel(role);

const LAYOUTS = [
  ['long', 'A row for each line'],
  ['across', 'Periods across'],
  ['down', 'Periods down'],
] as const;

/** A table that is read beside the main one keeps its parts under `of`. */
function within({ side }: TableView, change: Change): Change {
  return (edit) =>
    change((all) =>
      side ? { ...all, of: { ...all.of, [side]: edit(all.of?.[side] ?? {}) } } : edit(all),
    );
}

function withRole(
  options: TableOptions,
  { mapping }: TableView,
  { name }: ColumnView,
  role: Role,
): TableOptions {
  const { columns = {}, keep, drop, quantity_column, ...rest } = options;
  const isWide = mapping.layout === 'across' || mapping.layout === 'down';
  const others = <Value>(
    entries: Record<string, Value> = {},
    stays: (value: Value) => boolean = () => true,
  ) =>
    Object.fromEntries(
      Object.entries(entries).filter(([other, value]) => other !== name && stays(value)),
    );
  // In a long table a new column of demand takes the place of the old one.
  const earlier = others(columns, (one) => isWide || one !== 'quantity' || role !== 'quantity');
  const answer =
    mapping.layout === 'across' || (role !== 'quantity' && quantity_column !== name)
      ? quantity_column
      : undefined;
  return overlay(
    { ...rest, columns: earlier, keep: others(keep), drop: others(drop), quantity_column: answer },
    { columns: { [name]: role } },
  );
}

function roleMenu(view: TableView, column: ColumnView, change: Change) {
  const set = (event: Event) => {
    column.role = (event.target as HTMLSelectElement).value as Role;
    change((options) => withRole(options, view, column, column.role));
  };
  return html`<select
    aria-label="Read ${column.heading || `column ${column.letter}`} as"
    @change=${set}
  >
    ${['ignore', ...view.roles.filter((role) => role !== 'ignore')].map(
      (role) =>
        html`<option value=${role} .selected=${live(role === column.role)}>
          ${roleName(role)}
        </option>`,
    )}
  </select>`;
}

function firstRows(view: TableView, counts: RowCounts | undefined, change: Change) {
  const reasons = new Map(
    counts?.left_out.flatMap(({ rows, reason }) => rows.map((row) => [row, reason])),
  );
  const look = (column?: ColumnView) =>
    column && ['ignore', 'sum'].includes(column.role) ? 'unread' : 'read';
  const rows = html`<div
    class="first-rows"
    role="group"
    tabindex="0"
    aria-label="The first rows${view.sheet && ` of ${view.sheet}`}"
  >
    <table>
      <thead>
        <tr>
          <th scope="col"><span class="unseen">Row</span></th>
          ${view.columns.map(
            (column) =>
              html`<th scope="col" class=${look(column)}>
                ${roleMenu(view, column, change)}<span class="title"
                  >${column.heading || `Column ${column.letter}`}</span
                >
              </th>`,
          )}
        </tr>
      </thead>
      <tbody>
        ${view.rows.map(({ number, cells }) => {
          const reason = reasons.get(number);
          return html`<tr
            class=${reason ? 'left-out' : ''}
            title=${reason ? `Left out: ${reason}` : nothing}
          >
            <th scope="row">
              ${number}${reason ? html`<span class="unseen">, left out</span>` : nothing}
            </th>
            ${cells.map((text, index) => html`<td class=${look(view.columns[index])}>${text}</td>`)}
          </tr>`;
        })}
      </tbody>
    </table>
  </div>`;
  return scroller('table', rows);
}

function filter({ name, heading, letter, role, values }: ColumnView, change: Change) {
  if (!values)
    return role === 'filter'
      ? html`<p class="help">${heading} has too many values to choose from.</p>`
      : nothing;
  const set = (text: string, on: boolean) => {
    // The view shows the choice until the reader's answer replaces it.
    for (const value of values) if (value.text === text) value.kept = on;
    const kept = values.flatMap((value) => (value.kept ? value.text : []));
    change((options) => overlay(options, { keep: { [name]: kept }, drop: { [name]: [] } }));
  };
  return html`<div
    class="tools filter"
    role="group"
    aria-label="Rows to read, by ${heading || letter}"
  >
    <b>${heading || `Column ${letter}`}</b>
    ${values.map(({ text, kept }) => checkbox(text || '(empty)', kept, (on) => set(text, on)))}
  </div>`;
}

export function menu<Value extends string>(
  id: string,
  label: string,
  value: Value,
  options: readonly (readonly [Value, string])[],
  set: (value: Value) => void,
) {
  return html`<span class="setting"
    ><label for=${id}>${label}</label>${select({ id, value, options, set })}</span
  >`;
}

function headerInput({ mapping }: TableView, change: Change) {
  const set = (event: Event) => {
    const header_rows = ((event.target as HTMLInputElement).value.match(/\d+/g) ?? []).map(Number);
    // The columns go by their headings, so what was said of them no longer fits.
    change(({ columns, keep, drop, fill_down, quantity_column, ...rest }) => ({
      ...rest,
      header_rows,
    }));
  };
  return html`<label class="setting">
    Header rows
    <input
      type="text"
      size="4"
      placeholder="none"
      .value=${mapping.header_rows?.join(', ') ?? ''}
      @change=${set}
    />
  </label>`;
}

function demandSettings({ mapping }: TableView, id: string, change: Change) {
  const buckets = [
    ['', 'As they are'] as const,
    ...OPTION_VALUES.bucket.map((unit) => [unit, `Sum into ${unit}s`] as const),
  ];
  return html`${menu(`${id}-layout`, 'Layout', mapping.layout ?? 'long', LAYOUTS, (layout) => change(({ columns, quantity_column, ...rest }) => ({ ...rest, layout })))}
  ${menu(`${id}-bucket`, 'Periods', mapping.bucket ?? '', buckets, (bucket) => change(({ gaps, ...rest }) => ({ ...rest, bucket: bucket || undefined })))}`;
}

export function mappingView(
  view: TableView,
  index: number,
  counts: RowCounts | undefined,
  changeAll: Change,
) {
  const change = within(view, changeAll);
  return html`<section class="mapping">
    ${view.sheet ? html`<h3>Sheet “${view.sheet}”: ${view.kind}</h3>` : nothing}
    <div class="tools">
      ${headerInput(view, change)}
      ${view.kind === 'demand' ? demandSettings(view, `mapping-${index}`, change) : nothing}
    </div>
    ${firstRows(view, counts, change)}
    ${view.more ? html`<p class="help">And ${counted(view.more, 'more column')}, read like these.</p>` : nothing}
    ${view.columns.map((column) => filter(column, change))}
    ${counts ? html`<p class="counts">${countsText(counts)}</p>` : nothing}
  </section>`;
}
