/** A sweep's values and PM plans, in words. */

import { html } from 'lit';
import type { PlantInstance } from '../../../lib/instance.ts';
import { actionsOf, unitsOf } from '../../../lib/plant.ts';
import { scheduleOf } from '../../../lib/schedule.ts';
import { hasBestPlans } from '../../../lib/studies/margins.ts';
import type { AnySweep } from '../../../lib/studies/plant-types.ts';
import { hasActions, planWords } from '../../common/actions.ts';
import { inWords } from '../../common/words.ts';
import { counted, exact } from '../../widgets/format.ts';
import type { TableModel } from '../../widgets/table/model.ts';

const shortened = (value: number) =>
  Math.abs(value) >= 1e4 ? Math.round(value) : Number(value.toPrecision(5));

export const valueText = (value: number) => exact(shortened(value));

/** A letter for each stretch. A plan that comes back keeps its letter. */
export function planLetters({ stretches }: AnySweep) {
  const keys = stretches.map(
    (stretch) => hasActions(stretch) && JSON.stringify(actionsOf(stretch)),
  );
  const plans = [...new Set(keys.filter(Boolean))];
  return keys.map((key) => {
    if (!key) return '–';
    const at = plans.indexOf(key);
    return String.fromCharCode(65 + (at % 26)) + (at < 26 ? '' : Math.floor(at / 26));
  });
}

export function stretchSentence(sweep: AnySweep, instance: PlantInstance) {
  const { stretches } = sweep;
  const { current } = sweep.axes[0];
  const [first, last] = [stretches[0], stretches.at(-1)];
  if (!first || !last) return 'It was stopped too early to tell where the plan changes.';
  const own = stretches.find(
    ({ from, to }) => current !== null && from <= current && current <= to,
  );
  const isSure = hasBestPlans(sweep);
  const times = stretches.length === 2 ? 'once' : counted(stretches.length - 1, 'time');
  if (!sweep.complete) {
    return `It was stopped, and tells only of ${valueText(first.from)} to ${valueText(last.to)}. There the best PM plan${isSure ? '' : ' found'} ${first === last ? 'does not change' : `changes ${times}`}.`;
  }
  const [only] = stretches.length === 1 ? stretches : [];
  if (only && !hasActions(only)) {
    return isSure ? 'No point of this range has a plan.' : 'No plan was found at any point.';
  }
  if (only) {
    return html`One plan is ${isSure ? 'best' : 'the best found'} at every point:
      <b>${planWords(instance, only)}</b>.`;
  }
  if (!isSure) {
    return `The best PM plan found changes ${times}. Not all are proved, so a change may be the search's doing.`;
  }
  const changes = `The best PM plan changes ${times} from point to point.`;
  if (!own || !hasActions(own) || own.from === own.to) return changes;
  return html`${changes} Around your value it is <b>${planWords(instance, own)}</b>, which holds
    from about <b>${valueText(own.from)}</b> to about <b>${valueText(own.to)}</b>.`;
}

type Stretch = AnySweep['stretches'][number];

/** Each unit whose actions are not those of `before`, with its label. */
function changedUnits(instance: PlantInstance, stretch: Stretch, before?: Stretch) {
  const old = before ? actionsOf(before) : [];
  const now = actionsOf(stretch);
  return scheduleOf(stretch, instance)
    .filter((_, unit) => JSON.stringify(now[unit]) !== JSON.stringify(old[unit]))
    .map(({ label, pm, services }) => [
      label,
      [
        pm.length > 0 ? `PM in ${inWords(instance, pm)}` : 'No PM',
        ...services.map(({ name, periods }) => `${name} in ${inWords(instance, periods)}`),
      ].join(', '),
    ]);
}

/** A plant's plan is too long for a cell, so it gets a row for each unit that changes. */
export function stretchTable(sweep: AnySweep, instance: PlantInstance): TableModel {
  const letters = planLetters(sweep);
  const isPlant = unitsOf(instance).length > 1;
  const rows = sweep.stretches.flatMap((stretch, at, all) => {
    const range = [letters[at] ?? null, shortened(stretch.from), shortened(stretch.to)];
    const units = changedUnits(instance, stretch, isPlant ? all[at - 1] : undefined);
    return (units.length > 0 ? units : [['', 'No plan']]).map((cells, row) => [
      ...(row === 0 ? range : range.map(() => null)),
      ...(isPlant ? cells : cells.slice(1)),
    ]);
  });
  return {
    title: 'Where the best PM plan changes',
    head: [
      'Plan',
      'From about',
      'To about',
      ...(isPlant ? ['Unit that changes'] : []),
      'Maintenance',
    ],
    rows,
    styles: [undefined, 'exact', 'exact'],
    textColumns: [3, 4],
  };
}
