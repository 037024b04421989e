/** One period of one unit on the board. A click requires or forbids a PM there. */

import { html, nothing } from 'lit';
import type { UnitActions } from '../../../lib/plant-result.ts';
import { serviceMark } from '../../common/actions.ts';
import { capitalised, inWords } from '../../common/words.ts';
import { isOpeningPm, serviceTitle, type PlacedUnit } from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { icon } from '../../widgets/icons.ts';
import { ruleAt, setRules } from './what-ifs.ts';

export interface Lane {
  unit: PlacedUnit;
  /** Its place among the plant's units. */
  index: number;
  actions?: UnitActions;
  isLocked: boolean;
  /** Whether it is the plant's only lane, whose stops need not name their unit. */
  isAlone: boolean;
}

export function stop(store: Store, { unit, index, actions, isLocked, isAlone }: Lane, t: number) {
  const { fields } = unit;
  const hasPm = actions?.pm[t] === 1;
  const service = actions?.service?.[t] ?? 0;
  const acts = hasPm || service > 0;
  const rule = ruleAt(fields, t);
  const opens = isOpeningPm(unit, t) && !rule;
  const isFixed = opens || isLocked;
  const action =
    service > 0
      ? `${serviceMark(service)} ${serviceTitle(fields, service - 1)}`
      : hasPm
        ? 'PM'
        : 'no PM';
  const ruledOut = fields.services ? 'PM and services' : 'a PM';
  const offer = rule ? 'Lift this rule' : acts ? `Forbid ${ruledOut} here` : 'Require a PM here';
  const hint = opens ? 'Without a starting age, the plan opens with a PM' : offer;
  const when = inWords(store.instance, [t]);
  const toggled = rule ? undefined : acts ? 'forbidden' : 'required';
  return html`<button
    type="button"
    class="cell stop ${hasPm ? 'has-pm' : ''} ${service ? `has-service s${service}` : ''} ${rule ?? ''}"
    data-period=${t + 1}
    tabindex="-1"
    title=${isFixed && !opens ? nothing : hint}
    aria-label="${isAlone ? capitalised(when) : `${unit.label}, ${when}`}: ${rule ? `PM ${rule}` : action}"
    aria-pressed=${Boolean(rule)}
    aria-disabled=${isFixed}
    @click=${() => isFixed || setRules(store, index, [[t, toggled]])}
  >
    <span class="mark">
      ${rule ? icon(rule === 'required' ? 'lock' : 'forbidden') : nothing}${hasPm ? 'PM' : service ? serviceMark(service) : nothing}
    </span>
  </button>`;
}
