/** The table as the library and the page walk it, without what only the docs and the core need. */

import { NOTICE, routeOverrides } from './table.js';

export const path = 'web/lib/format/table.generated.ts';

/** @param {import('./table.js').Table} table */
export function make(table) {
  const { format, ranges, limits, defaults, owners } = table;
  const fields = [...table.fields, ...routeOverrides(table)];
  const kept = fields.map(({ meaning, absent, sweep, ...field }) => field);
  return `// ${NOTICE}

    import type { Field, Table } from './table.ts';

    export const NEWEST_FORMAT = ${format};

    export const RANGES: Table['ranges'] = ${JSON.stringify(ranges)};

    export const LIMITS: Table['limits'] = ${JSON.stringify(limits)};

    export const DEFAULTS: Table['defaults'] = ${JSON.stringify(defaults)};

    export const OWNERS: Table['owners'] = ${JSON.stringify(owners)};

    export const FIELDS: Field[] = ${JSON.stringify(kept)};`;
}
