/** What the package exports on every host, beside createSolver. Each name here is a promise. */

export { InputError, SolverError, type Issue } from './errors.ts';
export type * from './instance.ts';
export {
  decodeLink,
  encodeLink,
  type AnyLinkContent,
  type AnyLinkedPlan,
  type LinkContent,
  type LinkedPlan,
} from './link.ts';
export type * from './plant-result.ts';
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
export type { Studies } from './studies/calls.ts';
export type * from './studies/plant-types.ts';
export type * from './studies/types.ts';
