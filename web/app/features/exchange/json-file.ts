/** Opens a JSON file by what it holds: inputs with their plan, a plan alone, or an instance. */

import { InputError } from '../../../lib/errors.ts';
import type { JsonObject } from '../../../lib/json.ts';
import type { AnyPlan } from '../../../lib/plant-result.ts';
import { decisionsOf, isPlan, upgradePlan } from '../../../lib/stored/plan.ts';
import { decodeText } from '../../../lib/text.ts';
import { openInstanceFile, showRefusal } from '../../common/instance-file.ts';
import { keepsScenarios } from '../../state/config.ts';
import { showingPlan } from '../../state/kept-plan.ts';
import { holdsScenarios, readScenarios, workOfScenario } from '../../state/scenario.ts';
import { shelfOf } from '../../state/shelf.ts';
import type { Store } from '../../state/store.ts';
import { openView } from '../../state/views.ts';
import { counted } from '../../widgets/format.ts';

/** Many scenarios, or a plant's whole result, are larger than any one instance. */
const MOST_BYTES = 50 * 2 ** 20;

const refusal = (...messages: string[]) =>
  new InputError(messages.map((message) => ({ path: '', message })));

async function contentOf(file: File): Promise<unknown> {
  try {
    if (file.size > MOST_BYTES) return undefined;
    return JSON.parse(decodeText(new Uint8Array(await file.arrayBuffer())).text);
  } catch {
    // The reader of instances names the fault.
    return undefined;
  }
}

function openScenarios(store: Store, name: string, stored: JsonObject) {
  const scenarios = readScenarios(stored);
  const [first, second] = scenarios;
  if (!second && first.name === undefined) {
    store.load(workOfScenario(first), { kind: 'file' });
    return `Opened ${name}. Undo brings your earlier work back.`;
  }
  if (!keepsScenarios(store.config))
    throw refusal('It holds a list of scenarios, which only the full calculator keeps.');
  for (const scenario of scenarios) shelfOf(store).add({ name: 'Scenario', ...scenario });
  openView(store, 'compare');
  return `${name} has ${counted(scenarios.length, 'scenario')}, now in the list.`;
}

/** One for other inputs is refused at once, since it would only displace the plan on show. */
async function openPlan(store: Store, name: string, stored: JsonObject) {
  const plan = decisionsOf(upgradePlan(stored as unknown as AnyPlan));
  const { answer, stale } = store.solving;
  if (!answer || stale) throw refusal('It holds a plan alone. Open or mend its inputs first.');
  const misfit = (faults: { message: string }[]) =>
    refusal(
      'It holds a plan for other inputs than those on show.',
      ...faults.map((f) => f.message),
    );
  const { violations } = await (
    await store.solvers.side()
  )
    .evaluate(answer.instance, plan)
    .catch((error: unknown) => {
      throw error instanceof InputError ? misfit(error.issues) : error;
    });
  if (violations.length > 0) throw misfit(violations);
  const optimal = stored.status === 'optimal';
  store.edit(showingPlan(store.work.options, { ...plan, optimal }, stored.policy));
  return `Opened ${name} as a plan for the inputs on show.`;
}

export async function openJsonFile(store: Store, file: File) {
  const stored = await contentOf(file);
  const open = holdsScenarios(stored) ? openScenarios : isPlan(stored) && openPlan;
  if (!open) return openInstanceFile(store, file);
  try {
    const outcome = await open(store, file.name, stored as JsonObject);
    store.closeDialog();
    store.notify(outcome);
  } catch (error) {
    showRefusal(store, file.name, error);
  }
}
