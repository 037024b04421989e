/** The instance's types that the package exports. docs/format.md describes each field. */

import type { Instance, PlantInstance } from './format/types.generated.ts';

/** Format 1. */
export type { Instance, Lifetime, Machine, Product, Series } from './format/types.generated.ts';

/** Any format: each Instance is a PlantInstance too. */
export type {
  Component,
  PlantInstance,
  PlantMachine,
  PlantProduct,
  Route,
  Service,
} from './format/types.generated.ts';

/** An instance, or its JSON text. Only text can reveal a repeated key or a syntax error. */
export type InstanceInput = Instance | string;
export type PlantInput = PlantInstance | string;
