/** What the package exports on every host, beside createSolver. Each name here is a promise. */

export { InputError, SolverError, type Issue } from './errors.ts';
export type * from './instance.ts';
export { decodeLink, encodeLink, type LinkContent, type LinkedPlan } from './link.ts';
export type * from './result.ts';
export type {
  CompareOptions,
  DifferenceOptions,
  IntervalOptions,
  ModelFormat,
  SolveOptions,
  Solver,
  SolverSettings,
} from './solver.ts';
export type * from './studies/types.ts';
