/** The scenarios' panel. Its code is loaded when it first shows. */

import { lazyView } from '../../common/lazy.ts';
import type { Panel } from '../../common/parts.ts';
import { keepsScenarios } from '../../state/config.ts';

export const SCENARIO_PANEL: Panel = {
  id: 'scenarios',
  title: 'Scenarios',
  views: ['compare'],
  place: 'top',
  shows: 'optimum',
  when: ({ config }) => keepsScenarios(config),
  render: lazyView('scenarios', async () => (await import('./scenarios.ts')).scenariosView),
};
