/** Saving inputs together with their plans, as JSON. */

import { scenarioOnShow, storedScenarios, type Scenario } from '../state/scenario.ts';
import type { Store } from '../state/store.ts';
import { download, fileName } from '../widgets/files.ts';
import { jsonText } from './instance-file.ts';

export const saveScenarios = (name: string, scenarios: Scenario[]) =>
  download(name, jsonText(storedScenarios(scenarios)), 'application/json');

export function saveWorkFile(store: Store) {
  const { instance, work } = store;
  saveScenarios(fileName(instance.name, 'lotmaint.json'), [scenarioOnShow(store, work.view)]);
  store.markSavedInFile(work);
}
