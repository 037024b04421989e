/** The groups of inputs, in the order of the page. Their ids are public, and must stay. */

import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import type { InputGroup } from '../common/parts.ts';
import { fitButton } from '../features/exchange/index.ts';
import { demandInputs, horizonInput } from '../features/inputs/demand.ts';
import { lifetimeInputs } from '../features/inputs/lifetime.ts';
import { addMachineButton, machineInputs } from '../features/inputs/machine.ts';
import { addProductButton, productInputs } from '../features/inputs/products.ts';
import { hasRoutes, routeInputs } from '../features/inputs/routes.ts';
import { crewInputs, hasCrews, ruleInputs, usesRareRules } from '../features/inputs/rules.ts';
import { generalInputs, solverInputs } from '../features/inputs/settings.ts';
import { introView } from '../features/intro/intro.ts';
import { groupOf } from '../state/config.ts';
import type { Store } from '../state/store.ts';
import { viewOf } from '../state/views.ts';
import { openIf, openOnce } from '../widgets/directives.ts';
import { helpLink } from './help.ts';
import { inputsOf, staged } from './staging.ts';

export const INPUT_GROUPS: InputGroup[] = [
  { id: 'demand', title: 'Demand', render: demandInputs, tools: [horizonInput], wide: true },
  { id: 'machine', title: 'Machine', render: machineInputs, tools: [addMachineButton] },
  { id: 'lifetime', title: 'Wear', render: lifetimeInputs, tools: [fitButton] },
  { id: 'crews', title: 'Crews', render: crewInputs, when: hasCrews, wide: true },
  { id: 'routes', title: 'What is made where', render: routeInputs, when: hasRoutes, wide: true },
  {
    id: 'products',
    title: 'Product costs',
    render: productInputs,
    tools: [addProductButton],
    wide: true,
  },
  {
    id: 'rules',
    title: 'PM rules and starting age',
    render: ruleInputs,
    folded: true,
    isUsed: usesRareRules,
  },
  { id: 'general', title: 'Names and units', render: generalInputs, folded: true },
  { id: 'solver', title: 'Advanced settings', render: solverInputs, folded: true },
];

function groupView(store: Store, group: InputGroup) {
  const { id, title, render, tools = [], folded, wide, isUsed } = group;
  const toolbar = html`<div class="tools">${tools.map((tool) => tool(store))}</div>`;
  if (!folded) {
    return html`<section class="group ${wide ? 'wide' : ''}" data-group=${id}>
      ${helpLink(store, group)}
      <div class="heading">
        <h2>${title}</h2>
        ${toolbar}
      </div>
      ${staged(store, () => render(store))}
    </section>`;
  }
  const hasFault = store.solving.issues.some(({ path }) => path !== '' && groupOf(path) === id);
  return html`<details
    class="group"
    data-group=${id}
    ${openIf(hasFault)}
    ${openOnce(isUsed?.(store) ?? false)}
  >
    <summary><h2>${title}</h2></summary>
    ${helpLink(store, group)} ${staged(store, () => render(store))} ${toolbar}
  </details>`;
}

/** A better plan or bound changes no input, and a long search brings several each second. */
function groupsView(store: Store) {
  return guard(inputsOf(store), () =>
    repeat(
      INPUT_GROUPS.filter(({ id, when }) => store.shows(id) && when?.(store) !== false),
      ({ id }) => id,
      (group) => groupView(store, group),
    ),
  );
}

/** Inputs that are being edited stay, however long the horizon grows. */
function keepBeside(store: Store) {
  if (store.screen.inputsBeside === undefined) store.setScreen({ inputsBeside: true });
}

export const inputsView = (store: Store, place: 'beside' | 'whole', ticker: unknown) =>
  html`<div
    class="inputs ${place}"
    role="group"
    aria-label="Inputs"
    @focusin=${() => place === 'beside' && keepBeside(store)}
  >
    ${ticker} ${place === 'beside' && viewOf(store) === 'plan' ? introView(store) : nothing}
    ${groupsView(store)}
  </div>`;
