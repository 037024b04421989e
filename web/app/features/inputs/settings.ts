/** Names and units, and the solver's settings. */

import { html } from 'lit';
import { fieldsIn } from '../../../lib/fields.ts';
import { DEFAULTS } from '../../../lib/format/table.generated.ts';
import type { Method } from '../../../lib/result.ts';
import { field, gridFaults, idOf, inputAt, labelled, periodGrid } from '../../common/fields.ts';
import { wordsAt } from '../../common/labels.ts';
import { periodName, periodNames, withValue } from '../../state/draft.ts';
import type { Store } from '../../state/store.ts';
import { select } from '../../widgets/pieces.ts';
import { TEXT } from '../../widgets/typed.ts';
import { inputsFor } from './form.ts';

function periodNameInput(store: Store, period: number) {
  const placeholder = periodName({ ...store.instance, period_names: undefined }, period);
  const set = (name: unknown) => {
    const { draft } = store.work;
    const names = periodNames(draft);
    const filled = names.map((old, index) => (index === period ? name || placeholder : old));
    store.edit({ draft: withValue(draft, '/period_names', filled) }, `/period_names/${period}`);
  };
  // A period's number or date shows as the placeholder, so that clearing a name gives it back.
  const input = inputAt(store, `/period_names/${period}`, TEXT);
  const codec = {
    ...TEXT,
    write: (name: unknown) => (name === placeholder ? '' : TEXT.write(name)),
  };
  return { ...input, codec, placeholder, set };
}

export function generalInputs(store: Store) {
  const grid = { id: 'period-names', label: wordsAt('/period_names').label, corner: 'Period' };
  return html`<div class="fields">
    ${inputsFor(store, fieldsIn('general'))}
    <div class="field whole">
      <div class="field-head"><span class="label">${grid.label}</span></div>
      ${periodGrid(store, grid, [{ name: 'Name', values: periodNames(store.instance), input: (t) => periodNameInput(store, t) }])}
      ${gridFaults(store, store.issuesAt('/period_names'))}
    </div>
    ${inputsFor(store, fieldsIn('switches'))}
  </div>`;
}

const METHOD_NAMES: Record<Method, string> = {
  auto: 'Automatic',
  branch_and_price: 'Branch and price',
  glpk: 'GLPK, one MILP',
  enumerate: 'Enumeration, as in the article',
};

export function solverInputs(store: Store) {
  const { options } = store.work;
  const setter = (path: string) => (value: unknown) =>
    store.edit({ options: withValue(store.work.options, path, value) }, path);
  const option = (key: 'time_limit' | 'gap') =>
    field(store, `/${key}`, {
      value: options[key],
      set: setter(`/${key}`),
      placeholder: String(DEFAULTS[key]),
    });
  const method = select<Method>({
    id: idOf('/method'),
    describedBy: `${idOf('/method')}-note`,
    value: options.method ?? 'auto',
    options: Object.entries(METHOD_NAMES) as [Method, string][],
    disabled: store.isLocked('/method'),
    set: setter('/method'),
  });
  return html`<div class="fields">
    ${labelled(store, '/method', method)} ${option('time_limit')} ${option('gap')}
  </div>`;
}
