/** The board's rows of maintenance: a lane for each unit, folded under its machine, and the crews. */

import { html, nothing } from 'lit';
import { actionsOf } from '../../../lib/plant.ts';
import { serviceMark } from '../../common/actions.ts';
import { inWords } from '../../common/words.ts';
import {
  componentTitle,
  isOpeningPm,
  machinesOf,
  machineTitle,
  serviceTitle,
  unitsOf,
} from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { counted } from '../../widgets/format.ts';
import { rowHeading } from '../../widgets/table/headings.ts';
import type { Row } from './model.ts';
import { stop, type Lane } from './stop.ts';
import { isRuleLocked, pmMover } from './what-ifs.ts';

/** Up to this many units, the components start unfolded. */
const FEW_UNITS = 8;

export function foldOf(store: Store, id: string, label: string, startsOpen: boolean) {
  const isToggled = store.screen.unfolded.includes(id);
  return {
    label,
    isOpen: isToggled !== startsOpen,
    toggle: () => store.setUnfolded(id, !isToggled),
  };
}

export function lanesOf(store: Store): Lane[] {
  const units = unitsOf(store.instance);
  const actions = store.plan ? actionsOf(store.plan) : [];
  const isAlone = units.length === 1 && store.instance.crews === undefined;
  return units.map((unit, index) => ({
    unit,
    index,
    // A plan that is out of date may be of another plant.
    actions: actions.length === units.length ? actions[index] : undefined,
    isLocked: isRuleLocked(store, unit),
    isAlone,
  }));
}

export function machineLanes(store: Store, lanes: Lane[], machine: number): Row[] {
  const { instance } = store;
  const own = lanes.filter(({ unit }) => unit.machine === machine);
  const fields = machinesOf(instance)[machine];
  const title = machineTitle(instance, machine);
  const laneRow = (lane: Lane, name: string, kind: string, height: number): Row => ({
    key: `unit ${lane.index}`,
    kind: `${lane.isAlone ? 'stops' : 'lane'} ${kind}`,
    height,
    label: lane.unit.label,
    name: rowHeading(name),
    cell: (t) => stop(store, lane, t),
    mover: pmMover(store, lane.unit, lane.index),
  });
  if (!fields?.components) {
    const name = lanes[0]?.isAlone && !fields?.name ? 'Machine' : title;
    return own.map((lane) => laneRow(lane, name, 'machine', 36));
  }

  const fold = foldOf(
    store,
    `lane ${machine}`,
    `Components of ${title}`,
    lanes.length <= FEW_UNITS,
  );
  const tally = (t: number) => {
    const count = own.filter(({ actions }) => actions?.pm[t] || actions?.service?.[t]).length;
    return html`<span
      class="cell tally ${count > 0 ? 'busy' : ''}"
      data-period=${t + 1}
      title=${count > 0 ? `${counted(count, 'action')} in ${inWords(instance, [t])}` : nothing}
      >${count || nothing}</span
    >`;
  };
  const parts = fold.isOpen ? own : [];
  return [
    {
      key: `machine ${machine}`,
      kind: 'lane machine',
      height: 32,
      label: title,
      name: rowHeading(title),
      fold,
      cell: tally,
    },
    ...parts.map((lane, at) => laneRow(lane, componentTitle(fields, at), 'part', 28)),
  ];
}

export function crewLane({ plan, answer, instance }: Store, lanes: Lane[]): Row[] {
  if (!plan || !('crews' in plan.periods) || lanes[0]?.isAlone) return [];
  const { crews } = plan.periods;
  const cell = (t: number) => {
    const opening = lanes.filter(({ unit }) => isOpeningPm(unit, t)).length;
    const [used, limit] = [(crews[t] ?? 0) + opening, answer?.description.crews?.[t]];
    const exempt =
      opening > 0 ? `, with ${counted(opening, 'opening PM')} that no limit holds back` : '';
    const text = `${used}${limit === undefined ? '' : ` of ${limit}`} in use in ${inWords(instance, [t])}${exempt}`;
    return html`<span
      class="cell tally ${used > 0 && used >= (limit ?? Infinity) ? 'busy' : ''}"
      data-period=${t + 1}
      role="img"
      aria-label=${text}
      title=${text}
    >
      ${used}${limit === undefined ? nothing : `/${limit}`}
    </span>`;
  };
  const label = 'Crews in use';
  return [{ key: 'crews', kind: 'lane crews', height: 24, label, name: label, cell }];
}

export function serviceKeys(lanes: Lane[]) {
  const most = Math.max(...lanes.map(({ unit }) => unit.fields.services?.length ?? 0));
  return Array.from({ length: most }, (_, service) => {
    const offering = lanes.filter(({ unit }) => unit.fields.services?.[service]);
    const names = [...new Set(offering.map(({ unit }) => serviceTitle(unit.fields, service)))];
    return html`<span class="key has-service s${service + 1}">
      <span class="mark">${serviceMark(service + 1)}</span
      >${names.length > 3 ? `Each unit's service ${service + 1}` : names.join(' or ')}
    </span>`;
  });
}
