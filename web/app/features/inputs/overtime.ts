/** Overtime that is longer than its period was most likely meant in hours. */

import { html, nothing } from 'lit';
import { rounded } from '../../../lib/time/units.ts';
import { hoursPerUnit } from '../../common/time.ts';
import { periodWord, timeUnits } from '../../common/words.ts';
import { valueAt } from '../../state/draft.ts';
import type { Store } from '../../state/store.ts';
import { focusSoon } from '../../widgets/directives.ts';
import { amount } from '../../widgets/format.ts';
import { notice } from '../../widgets/pieces.ts';

export function overtimeQuery(store: Store, path: string) {
  const { draft } = store.work;
  const limit = valueAt(draft, path);
  const isLong = (time: unknown): time is number =>
    typeof time === 'number' && time > Number(draft.period_length ?? 1);
  const long = [limit].flat().find(isLong);
  if (long === undefined || store.isLocked(path)) return nothing;
  const hours = hoursPerUnit(draft);
  const asHours = (time: unknown) => (hours && isLong(time) ? rounded(time / hours) : time);
  const run = (event: Event) => {
    focusSoon(event, `[data-field="${path}"] input`);
    store.batch(() =>
      store.setField(path, Array.isArray(limit) ? limit.map(asHours) : asHours(limit)),
    );
  };
  const text = `${amount(long)} ${timeUnits(draft)} of overtime is longer than a whole ${periodWord(draft)}.`;
  return html`<div class="field whole">
    ${notice('warning', text, hours ? { label: `I meant ${amount(long)} hours`, run } : undefined)}
  </div>`;
}
