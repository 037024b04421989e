/** The core knows periods by their names, so those of a dated instance are named on the way in. */

import { isObject } from './json.ts';
import { datedNames } from './time/period-names.ts';

function missingNames(instance: unknown) {
  if (!isObject(instance) || instance.period_names !== undefined) return undefined;
  const [first] = Array.isArray(instance.products) ? (instance.products as unknown[]) : [];
  const demand = isObject(first) ? first.demand : undefined;
  return Array.isArray(demand) ? datedNames(instance, demand.length) : undefined;
}

/** The rest of the text stays as it is, for the core to find its faults. */
export function withNamedPeriods(document: string): string {
  if (!document.includes('"start_date"')) return document;
  try {
    const names = missingNames(JSON.parse(document.replace(/^\ufeff/, '')));
    return names ? document.replace('{', `{"period_names":${JSON.stringify(names)},`) : document;
  } catch {
    return document;
  }
}
