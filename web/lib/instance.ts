/** The instance's types that the package exports. docs/format.md describes each field. */

import type { Instance } from './format/types.generated.ts';

export type { Instance, Lifetime, Machine, Product, Series } from './format/types.generated.ts';

/** An instance, or its JSON text. Only text can reveal a repeated key or a syntax error. */
export type InstanceInput = Instance | string;
