/** One period of one unit on the timeline. A click requires or forbids a PM there. */

import { html, nothing } from 'lit';
import type { UnitActions } from '../../../lib/plant-result.ts';
import { capitalised, inWords } from '../../common/words.ts';
import { periodName, type PmRules } from '../../state/draft.ts';
import { serviceTitle, type PlacedUnit } from '../../state/plant.ts';
import { rulesByUnit, rulesOf, storedRules, withRules } from '../../state/rules.ts';
import type { Store } from '../../state/store.ts';
import { icon } from '../../widgets/icons.ts';
import type { Typed } from '../../widgets/typed.ts';

export interface Lane {
  unit: PlacedUnit;
  /** Its place among the plant's units. */
  index: number;
  actions?: UnitActions;
  isLocked: boolean;
  /** Whether it is the plant's only lane, which has no name and carries the periods' names. */
  isAlone: boolean;
}

const sorted = (periods: Typed[] = []) => periods.toSorted((a, b) => Number(a) - Number(b));

export const ruleText = (rules: PmRules[]) =>
  rules.flatMap((unit) => [unit.pm_required, unit.pm_forbidden].map(sorted)).join('|');

export const isRuleLocked = (store: Store, { path }: PlacedUnit) =>
  store.isLocked(`${path}/pm_required`);

/** Lifts the period's rule if it has one, and else rules out what the plan does there. */
function toggle(store: Store, unit: number, period: number, acts: boolean) {
  const { draft, rulesBeforeWhatIf } = store.work;
  const now = rulesOf(draft);
  const { pm_required = [], pm_forbidden = [] } = now[unit] ?? {};
  const isFree = !pm_required.includes(period) && !pm_forbidden.includes(period);
  const change = (periods: Typed[], adds: boolean) =>
    adds ? sorted([...periods, period]) : periods.filter((other) => other !== period);
  const rules = now.with(unit, {
    pm_required: change(pm_required, isFree && !acts),
    pm_forbidden: change(pm_forbidden, isFree && acts),
  });
  const before = rulesBeforeWhatIf ? rulesByUnit(rulesBeforeWhatIf) : now;
  store.edit({
    draft: withRules(draft, rules),
    rulesBeforeWhatIf: ruleText(rules) === ruleText(before) ? undefined : storedRules(before),
  });
}

/** Services count from 1. */
export const serviceMark = (service: number) => `S${service}`;

export function stop(store: Store, { unit, index, actions, isLocked, isAlone }: Lane, t: number) {
  const { fields } = unit;
  const period = t + 1;
  const hasPm = actions?.pm[t] === 1;
  const service = actions?.service?.[t] ?? 0;
  const acts = hasPm || service > 0;
  const isRequired = fields.pm_required?.includes(period);
  const rule = isRequired ? 'required' : fields.pm_forbidden?.includes(period) && 'forbidden';
  const isOpeningPm = t === 0 && fields.initial_age === undefined && !rule;
  const isFixed = isOpeningPm || isLocked;
  const action =
    service > 0
      ? `${serviceMark(service)} ${serviceTitle(fields, service - 1)}`
      : hasPm
        ? 'PM'
        : 'no PM';
  const ruledOut = fields.services ? 'PM and services' : 'a PM';
  const offer = rule ? 'Lift this rule' : acts ? `Forbid ${ruledOut} here` : 'Require a PM here';
  const hint = isOpeningPm ? 'Without a starting age, the plan opens with a PM' : offer;
  const when = inWords(store.instance, [t]);
  return html`<button
    type="button"
    class="stop ${hasPm ? 'has-pm' : ''} ${service ? `has-service s${service}` : ''} ${rule || ''}"
    data-period=${period}
    tabindex=${isAlone && t === 0 ? 0 : -1}
    title=${isFixed && !isOpeningPm ? nothing : hint}
    aria-label="${isAlone ? capitalised(when) : `${unit.label}, ${when}`}: ${rule ? `PM ${rule}` : action}"
    aria-pressed=${Boolean(rule)}
    aria-disabled=${isFixed}
    @click=${() => isFixed || toggle(store, index, period, acts)}
  >
    ${isAlone ? html`<span class="clipped">${periodName(store.instance, t)}</span>` : nothing}
    <span class="mark">
      ${rule ? icon(isRequired ? 'lock' : 'forbidden') : nothing}${hasPm ? 'PM' : service ? serviceMark(service) : nothing}
    </span>
  </button>`;
}
