/** The files that the page can save: the inputs, the plan, and the model for another solver. */

import { html, nothing } from 'lit';
import { InputError, SolverError } from '../../../lib/errors.ts';
import type { Instance } from '../../../lib/instance.ts';
import { saveInstanceFile } from '../../common/instance-file.ts';
import { NOT_LOADED } from '../../common/lazy.ts';
import { saveWorkFile } from '../../common/scenario-file.ts';
import { POLICY_WORDS } from '../../common/words.ts';
import type { Store } from '../../state/store.ts';
import { newWork } from '../../state/work.ts';
import { download, fileName } from '../../widgets/files.ts';
import { choices, notice } from '../../widgets/pieces.ts';
import { LOCAL_DECIMAL } from '../../widgets/typed.ts';

const TYPES = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv',
  json: 'application/json',
};

const writers = () => import('../../../lib/tables/plan.ts');

/** The plan on show, if it belongs to these inputs and may be given away. */
const planOf = (store: Store) =>
  store.solving.stale || store.config.concealOptimum ? undefined : store.plan;

async function saveWorkbook(store: Store) {
  const [instance, plan] = [store.instance as Instance, planOf(store)];
  const bytes = await (await writers()).writeWorkbook(instance, plan);
  download(fileName(instance.name, 'xlsx'), bytes, TYPES.xlsx);
  store.markSavedInFile(newWork(instance));
}

async function savePlan(store: Store, format: 'csv' | 'json') {
  const [instance, plan] = [store.instance as Instance, planOf(store)];
  if (!plan) return;
  const { writePlan } = await writers();
  const bytes = await writePlan(instance, plan, format, { decimal: LOCAL_DECIMAL });
  download(fileName(instance.name, `plan.${format}`), bytes, TYPES[format]);
}

async function saveModel(store: Store, format: 'lp' | 'mps') {
  const instance = store.instance as Instance;
  const text = await (await store.solvers.side()).exportModel(instance, format);
  download(fileName(instance.name, format), text, 'application/octet-stream');
}

function whyNoPlan({ solving, config }: Store) {
  if (solving.issues.length > 0)
    return 'Some inputs are at fault, so only the inputs can be saved.';
  if (config.concealOptimum) return undefined;
  return solving.running ? 'The plan is still being worked out.' : 'There is no plan to save.';
}

function saveView(store: Store) {
  const hasPlan = planOf(store) !== undefined;
  const isFaulty = store.solving.issues.length > 0;
  const choice = (label: string, help: string, save: () => unknown, disabled = false) => ({
    label,
    help,
    disabled,
    async run() {
      store.closeDialog();
      try {
        await save();
      } catch (error) {
        const isOurs = error instanceof InputError || error instanceof SolverError;
        store.notify(isOurs ? `Not saved. ${error.message}` : NOT_LOADED, 'error');
      }
    },
  });
  const group = (title: string, items: Parameters<typeof choices>[0]) =>
    html`<section>
      <h3>${title}</h3>
      ${choices(items)}
    </section>`;
  const held = hasPlan ? 'The inputs, the plan and its costs' : 'The inputs';
  const reason = hasPlan ? undefined : whyNoPlan(store);
  const plan = group(`The plan alone: ${POLICY_WORDS[store.policy].name}`, [
    choice(
      'Plan (CSV)',
      'A row for each product and period',
      () => savePlan(store, 'csv'),
      !hasPlan,
    ),
    choice(
      'Plan (JSON)',
      'The whole result, for a program',
      () => savePlan(store, 'json'),
      !hasPlan,
    ),
  ]);
  return html`<div class="step">
    ${reason ? notice('info', reason) : nothing}
    ${group('To open here again', [
      choice('Workbook (XLSX)', `${held}, for a spreadsheet`, () => saveWorkbook(store)),
      choice(
        'Your work (JSON)',
        `${hasPlan ? 'The inputs and the plan' : held}, with your own plan, what-ifs, sliders and settings`,
        () => saveWorkFile(store),
      ),
      choice('Instance (JSON)', 'The inputs, for the command too', () => saveInstanceFile(store)),
    ])}
    ${store.config.concealOptimum ? nothing : plan}
    ${group('The integrated model, for another solver', [
      choice('Model (LP)', 'The MILP in readable form', () => saveModel(store, 'lp'), isFaulty),
      choice('Model (MPS)', 'The same, as free MPS', () => saveModel(store, 'mps'), isFaulty),
    ])}
  </div>`;
}

export const showSaving = (store: Store) =>
  store.showDialog({ title: 'Save', body: () => saveView(store) });
