/** The groups of inputs, in the order of the page. Their ids are public, and must stay. */

import { html } from 'lit';
import type { InputGroup } from '../common/parts.ts';
import { dropZone } from '../features/exchange/drop.ts';
import { fitButton } from '../features/exchange/index.ts';
import { demandInputs, horizonInput } from '../features/inputs/demand.ts';
import { lifetimeInputs, machineInputs, ruleInputs } from '../features/inputs/machine.ts';
import { addProductButton, productInputs } from '../features/inputs/products.ts';
import { generalInputs, solverInputs } from '../features/inputs/settings.ts';
import { groupOf } from '../state/config.ts';
import type { Store } from '../state/store.ts';
import { openIf } from '../widgets/directives.ts';

export const INPUT_GROUPS: InputGroup[] = [
  { id: 'demand', title: 'Demand', render: demandInputs, tools: [horizonInput] },
  { id: 'machine', title: 'Machine', render: machineInputs },
  { id: 'lifetime', title: 'Wear', render: lifetimeInputs, tools: [fitButton] },
  { id: 'products', title: 'Product costs', render: productInputs, tools: [addProductButton] },
  { id: 'rules', title: 'PM rules and starting age', render: ruleInputs, folded: true },
  { id: 'general', title: 'Names and units', render: generalInputs, folded: true },
  { id: 'solver', title: 'Advanced settings', render: solverInputs, folded: true },
];

function groupView(store: Store, { id, title, render, tools = [], folded }: InputGroup) {
  const toolbar = html`<div class="tools">${tools.map((tool) => tool(store))}</div>`;
  if (!folded) {
    return html`<section class="group" data-group=${id}>
      <div class="heading">
        <h2>${title}</h2>
        ${toolbar}
      </div>
      ${render(store)}
    </section>`;
  }
  const hasFault = store.solving.issues.some(({ path }) => path !== '' && groupOf(path) === id);
  return html`<details class="group" data-group=${id} ${openIf(hasFault)}>
    <summary><h2>${title}</h2></summary>
    ${render(store)} ${toolbar}
  </details>`;
}

export const inputsView = (store: Store, ticker: unknown) =>
  html`<div class="inputs" role="group" aria-label="Inputs">
    ${ticker}
    ${INPUT_GROUPS.filter(({ id }) => store.shows(id)).map((group) => groupView(store, group))}
    ${dropZone(store)}
  </div>`;
