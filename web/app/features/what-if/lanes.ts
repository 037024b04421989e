/** The timeline's lanes: one for each unit, components folded under their machine, and the crews. */

import { html, nothing } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { actionsOf } from '../../../lib/plant.ts';
import { inWords } from '../../common/words.ts';
import { periodNames } from '../../state/draft.ts';
import {
  componentTitle,
  machinesOf,
  machineTitle,
  serviceTitle,
  unitsOf,
} from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { onElement, styled } from '../../widgets/directives.ts';
import { counted } from '../../widgets/format.ts';
import { icon } from '../../widgets/icons.ts';
import { headingWidth, rowHeading } from '../../widgets/table/headings.ts';
import { isRuleLocked, serviceMark, stop, type Lane } from './stop.ts';

/** Up to this many units, the components start unfolded. */
const FEW_UNITS = 8;

/** Arrow keys move along a lane, and from one to the next. */
function step(event: KeyboardEvent) {
  const from = event.target as HTMLElement;
  const controls = [...(event.currentTarget as Element).querySelectorAll<HTMLElement>('button')];
  const along = controls.filter((other) => other.parentElement === from.parentElement);
  const across = controls.filter((other) => other.dataset.period === from.dataset.period);
  const moves: Record<string, [HTMLElement[], number]> = {
    ArrowLeft: [along, -1],
    ArrowRight: [along, 1],
    ArrowUp: [across, -1],
    ArrowDown: [across, 1],
  };
  const [line = [], by = 0] = moves[event.key] ?? [];
  const next = line[line.indexOf(from) + by];
  if (!next) return;
  event.preventDefault();
  next.focus();
}

/** The first unit on show takes the Tab key, whichever machines are folded. */
const withTabStop = onElement((lanes: HTMLElement) =>
  queueMicrotask(() => {
    for (const old of lanes.querySelectorAll<HTMLElement>('.stop[tabindex="0"]')) old.tabIndex = -1;
    lanes.querySelector('.stop')?.setAttribute('tabindex', '0');
  }),
);

function lanesOf(store: Store): Lane[] {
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

const nameCell = (name: string) => html`<div class="lane-name">${rowHeading(name)}</div>`;

function machineLanes(store: Store, lanes: Lane[], machine: number, names: string[]) {
  const own = lanes.filter(({ unit }) => unit.machine === machine);
  const fields = machinesOf(store.instance)[machine];
  const title = machineTitle(store.instance, machine);
  const laneView = (lane: Lane, name: string, kind = '') =>
    html`<div class="lane ${kind}" role="group" aria-label=${lane.unit.label}>
      ${nameCell(name)}${names.map((_, t) => stop(store, lane, t))}
    </div>`;
  if (!fields?.components) return own.map((lane) => laneView(lane, title));

  const id = `lane ${machine}`;
  const isToggled = store.screen.unfolded.includes(id);
  const isOpen = isToggled !== lanes.length <= FEW_UNITS;
  const tally = (t: number) => {
    const count = own.filter(({ actions }) => actions?.pm[t] || actions?.service?.[t]).length;
    const text = `${counted(count, 'action')} in ${inWords(store.instance, [t])}`;
    return count > 0
      ? html`<span class="tally busy" title=${text}>${count}</span>`
      : html`<span class="tally"></span>`;
  };
  return html`<div class="lane whole-machine" role="group" aria-label=${title}>
      <button
        type="button"
        class="lane-name"
        aria-expanded=${isOpen}
        aria-label="Components of ${title}"
        @click=${() => store.setUnfolded(id, !isToggled)}
      >
        ${icon('chevron')}${rowHeading(title)}
      </button>
      ${names.map((_, t) => tally(t))}
    </div>
    ${isOpen ? own.map((lane, at) => laneView(lane, componentTitle(fields, at), 'part')) : nothing}`;
}

function crewLane({ plan, answer, instance }: Store, names: string[]) {
  if (!plan || !('crews' in plan.periods)) return nothing;
  const { crews } = plan.periods;
  const cell = (t: number) => {
    const [used = 0, limit] = [crews[t], answer?.description.crews?.[t]];
    const text = `${used}${limit === undefined ? '' : ` of ${limit}`} in use in ${inWords(instance, [t])}`;
    return html`<span
      class="tally ${used > 0 && used === limit ? 'full' : ''}"
      role="img"
      aria-label=${text}
      title=${text}
    >
      ${used}${limit === undefined ? nothing : `/${limit}`}
    </span>`;
  };
  return html`<div class="lane crews" role="group" aria-label="Crews in use">
    ${nameCell('Crews in use')}${names.map((_, t) => cell(t))}
  </div>`;
}

function serviceKey(lanes: Lane[]) {
  const most = Math.max(...lanes.map(({ unit }) => unit.fields.services?.length ?? 0));
  if (most === 0) return nothing;
  const key = (service: number) => {
    const offering = lanes.filter(({ unit }) => unit.fields.services?.[service]);
    const names = [...new Set(offering.map(({ unit }) => serviceTitle(unit.fields, service)))];
    return html`<span class="key has-service s${service + 1}">
      <span class="mark">${serviceMark(service + 1)}</span
      >${names.length > 3 ? `Each unit's service ${service + 1}` : names.join(' or ')}
    </span>`;
  };
  return html`<div class="legend">
    ${Array.from({ length: most }, (_, service) => key(service))}
  </div>`;
}

export function lanesView(store: Store) {
  const { instance, plan, config, screen, solving } = store;
  const names = periodNames(instance);
  const lanes = lanesOf(store);
  const [first] = lanes;
  const stale = solving.stale ? 'stale' : '';
  const sizes = styled({
    '--stop-width': `${Math.max(28, headingWidth(names, 100) - 16)}px`,
    '--periods': String(names.length),
  });
  if (first?.isAlone) {
    return html`<div
        class="stops ${stale}"
        role="toolbar"
        aria-label="PM by period"
        ${sizes}
        @keydown=${step}
      >
        ${names.map((_, t) => stop(store, first, t))}
      </div>
      ${serviceKey(lanes)}`;
  }
  // A large plant has thousands of stops, which a keystroke in the demand must not draw again.
  const shape = [
    store.work.draft.machines ?? store.work.draft.machine,
    names.join(),
    instance.time_unit,
  ];
  const body = () => [
    machinesOf(instance).map((_, machine) => machineLanes(store, lanes, machine, names)),
    crewLane(store, names),
  ];
  return html`<div
      class="lanes ${stale}"
      role="toolbar"
      aria-label="PM by unit and period"
      ${sizes}
      ${withTabStop()}
      @keydown=${step}
    >
      <div class="lane periods" aria-hidden="true">
        ${nameCell('')}${names.map((name) => html`<span class="clipped">${name}</span>`)}
      </div>
      ${guard([...shape, instance.period_length, plan, config, screen.unfolded], body)}
    </div>
    ${serviceKey(lanes)}`;
}
