/** All of the static site but its entry and the solver. */

import { fetchPage } from '../../features/sharing/page-file.ts';
import type { Config } from '../../state/config.ts';
import type { SolverFactory } from '../../state/solvers.ts';
import { startSite } from './start.ts';

export const startHosted = (createSolver: SolverFactory, config: Partial<Config>) =>
  startSite(createSolver, config, fetchPage);
