/** A sweep's values and PM plans, in words. */

import { html } from 'lit';
import type { Instance } from '../../../lib/instance.ts';
import { hasBestPlans } from '../../../lib/studies/margins.ts';
import type { Sweep } from '../../../lib/studies/types.ts';
import { capitalised, inWords, pmPeriods } from '../../common/words.ts';
import { counted, exact } from '../../widgets/format.ts';
import type { TableModel } from '../../widgets/table/model.ts';

const shortened = (value: number) =>
  Math.abs(value) >= 1e4 ? Math.round(value) : Number(value.toPrecision(5));

export const valueText = (value: number) => exact(shortened(value));

export function planWords(instance: Instance, pm: number[] | null) {
  if (!pm) return 'no plan';
  const periods = pmPeriods(pm);
  return periods.length > 0 ? `PM in ${inWords(instance, periods)}` : 'no PM';
}

/** A letter for each stretch. A plan that comes back keeps its letter. */
export function planLetters({ stretches }: Sweep) {
  const plans = [...new Set(stretches.flatMap(({ pm }) => pm?.join('') ?? []))];
  return stretches.map(({ pm }) => {
    if (!pm) return '–';
    const at = plans.indexOf(pm.join(''));
    return String.fromCharCode(65 + (at % 26)) + (at < 26 ? '' : Math.floor(at / 26));
  });
}

export function stretchSentence(sweep: Sweep, instance: Instance) {
  const { stretches } = sweep;
  const { current } = sweep.axes[0];
  const own = stretches.find(
    ({ from, to }) => current !== null && from <= current && current <= to,
  );
  const isSure = hasBestPlans(sweep);
  const [only] = stretches.length === 1 ? stretches : [];
  if (only && !only.pm) {
    return isSure ? 'No point of this range has a plan.' : 'No plan was found at any point.';
  }
  if (only) {
    return html`One plan is ${isSure ? 'best' : 'the best found'} at every point:
      <b>${planWords(instance, only.pm)}</b>.`;
  }
  const times = stretches.length === 2 ? 'once' : counted(stretches.length - 1, 'time');
  if (!isSure) {
    return `The best PM plan found changes ${times}. Not all are proved, so a change may be the search's doing.`;
  }
  const changes = `The best PM plan changes ${times} from point to point.`;
  if (!own?.pm || own.from === own.to) return changes;
  return html`${changes} Around your value it is <b>${planWords(instance, own.pm)}</b>, which holds
    from about <b>${valueText(own.from)}</b> to about <b>${valueText(own.to)}</b>.`;
}

export function stretchTable(sweep: Sweep, instance: Instance): TableModel {
  const letters = planLetters(sweep);
  return {
    title: 'Where the best PM plan changes',
    head: ['Plan', 'From about', 'To about', 'Maintenance'],
    rows: sweep.stretches.map(({ from, to, pm }, at) => [
      letters[at] ?? null,
      shortened(from),
      shortened(to),
      capitalised(planWords(instance, pm)),
    ]),
    styles: [undefined, 'exact', 'exact'],
    textColumns: [3],
  };
}
