/** The fields of the user's own plan: each unit's actions, and each machine's lots. */

import { html, nothing } from 'lit';
import type { Issue } from '../../../lib/errors.ts';
import type { AnyEvaluation, PlantViolation } from '../../../lib/plant-result.ts';
import { serviceMark } from '../../common/actions.ts';
import { periodGrid, type OtherRow, type SeriesRow } from '../../common/fields.ts';
import {
  capacityRows,
  onMachine,
  onUnit,
  productTitle,
  stockRows,
} from '../../common/plan-sheet.ts';
import { capitalised, inWords, periodWord } from '../../common/words.ts';
import { periodNames, productName, type Draft } from '../../state/draft.ts';
import {
  actionPath,
  lotsOf,
  ownPlanOf,
  storedOwnPlan,
  type OwnActions,
  type OwnPlan,
} from '../../state/own-plan.ts';
import { machinesOf, routeIndex, serviceTitle, unitsOf } from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { textBox } from '../../widgets/input.ts';
import { periodList } from '../../widgets/periods.ts';
import { button, type Button } from '../../widgets/pieces.ts';
import { cellText } from '../../widgets/table/table.ts';
import { numberOr, type Typed } from '../../widgets/typed.ts';
import { copyOf, planInHand } from '../../common/own-start.ts';

const LOT = numberOr(0);
/** Leaves a column room for a capacity with its decimals. */
const FIGURE_WIDTH = ['00.00'];

const current = (store: Store) => ownPlanOf(store.instance, planInHand(store));

const change = (store: Store, part: Partial<OwnPlan>, group?: string) =>
  store.edit({ ownPlan: storedOwnPlan({ ...current(store), ...part }) }, group);

const lotName = (draft: Draft, machine: number, product: number) =>
  productName(draft, product) + onMachine(draft, machine);

const lotPath = (machine: number, product: number, period: number) =>
  `/machines/${machine}/products/${product}/production/${period}`;

export function faultText(draft: Draft, { path, message }: Issue) {
  const found = /^\/machines\/(\d+)\/products\/(\d+)\/production\/(\d+)$/.exec(path);
  if (!found) return message;
  const [, machine = 0, product = 0, period = 0] = found.map(Number);
  return `Lot of ${lotName(draft, machine, product)} in ${inWords(draft, [period])}: ${message}`;
}

function lotRows(store: Store, own: OwnPlan, isFaulty: (path: string) => boolean) {
  const { instance } = store;
  const setLots = (machine: number, product: number, row: unknown, group?: string) => {
    const now = current(store);
    const lots = instance.products.map((_, index) => now.lots[machine]?.[index] ?? []);
    lots[product] = row as Typed[];
    change(store, { lots: now.lots.with(machine, lots) }, group);
  };
  const setLot = (machine: number, product: number, period: number, lot: unknown) => {
    const row = lotsOf(instance, current(store), machine, product).with(period, lot as Typed);
    setLots(machine, product, row, lotPath(machine, product, period));
  };
  return instance.products.flatMap(({ demand }, product) =>
    own.lots.flatMap((lots, machine): SeriesRow | [] => {
      const typed = lots[product] ?? [];
      // A lot that was typed stays in sight, though its route has gone since.
      if (routeIndex(instance, product, machine) < 0 && !typed.some(Boolean)) return [];
      return {
        name: lotName(instance, machine, product),
        heading: `Make ${productTitle(instance, product)}${onMachine(instance, machine)}`,
        values: typed.length > 0 ? typed : demand,
        list: () => ({
          value: lotsOf(instance, own, machine, product),
          set: (row) => setLots(machine, product, row),
          codec: LOT,
        }),
        input: (period) => ({
          // One machine's lots keep the short address, as the instance's fields do.
          path: lotPath(machine, product, period).replace(
            own.lots.length > 1 ? '' : '/machines/0',
            '',
          ),
          value: lotsOf(instance, own, machine, product)[period],
          set: (lot) => setLot(machine, product, period, lot),
          codec: LOT,
          invalid: isFaulty(lotPath(machine, product, period)),
        }),
      };
    }),
  );
}

function actionInputs(store: Store, own: OwnPlan, isFaulty: (path: string) => boolean) {
  const { instance } = store;
  const codec = periodList(periodNames(instance));
  return unitsOf(instance).flatMap(({ label, fields }, unit) => {
    const { pm, services }: OwnActions = own.units[unit] ?? { pm: [], services: [] };
    const lists = (fields.services ?? []).map((_, service) => services[service] ?? []);
    const input = (
      name: string,
      path: string,
      value: Typed[],
      next: (periods: Typed[]) => OwnActions,
    ) => {
      const id = `own${path.replaceAll('/', '-')}`;
      const set = (periods: unknown) =>
        change(store, { units: own.units.with(unit, next((periods ?? []) as Typed[])) }, id);
      return html`<div class="field">
        <label for=${id}
          >${own.units.length > 1 ? `${label}: ` : ''}${name} in ${periodWord(instance)}s</label
        >
        <div class="box">
          ${textBox({ id, path, value, codec, set, placeholder: 'such as 1, 4', invalid: isFaulty(path) })}
        </div>
      </div>`;
    };
    return [
      input('PM', actionPath(unit), pm, (periods) => ({ pm: periods, services })),
      ...lists.map((list, service) =>
        input(serviceTitle(fields, service), actionPath(unit, service), list, (periods) => ({
          pm,
          services: lists.with(service, periods),
        })),
      ),
    ];
  });
}

/** A click moves a period on to its next action: a PM, each service in turn, and none. */
function actionRows(store: Store, own: OwnPlan): OtherRow[] {
  const { instance } = store;
  const listsOf = ({ units }: OwnPlan, unit: number, services: unknown[]) => [
    units[unit]?.pm ?? [],
    ...services.map((_, service) => units[unit]?.services[service] ?? []),
  ];
  return unitsOf(instance).map(({ fields }, unit) => {
    const place = onUnit(instance, unit);
    const kindAt = (lists: Typed[][], t: number) => lists.findIndex((list) => list.includes(t + 1));
    const turn = (t: number) => {
      const now = current(store);
      const lists = listsOf(now, unit, fields.services ?? []);
      const next = kindAt(lists, t) + 1;
      const [pm = [], ...services] = lists.map((list, kind) => {
        const others = list.filter((period) => period !== t + 1);
        return kind === next ? [...others, t + 1].sort((a, b) => Number(a) - Number(b)) : others;
      });
      change(store, { units: now.units.with(unit, { pm, services }) });
    };
    const lists = listsOf(own, unit, fields.services ?? []);
    const cell = (t: number) => {
      const kind = kindAt(lists, t);
      const label = kind < 0 ? '' : kind === 0 ? 'PM' : serviceMark(kind);
      const name = `${label || 'PM'}${place} in ${inWords(instance, [t])}`;
      return { button: { label, name, pressed: kind >= 0, run: () => turn(t) } };
    };
    return { name: `PM${place}`, values: FIGURE_WIDTH, cell };
  });
}

const STOCK_RULES = ['late', 'final_backlog', 'safety_stock'];

/** What follows from the plan. A figure that breaks a rule is marked. */
function figureRows({ instance }: Store, evaluation?: AnyEvaluation): OtherRow[] {
  const violations: PlantViolation[] = evaluation?.violations ?? [];
  const broken = new Set(
    violations.map(({ code, machine = 0, product, period }) => {
      if (code === 'capacity') return `machine ${machine} ${period}`;
      return STOCK_RULES.includes(code) && `product ${product} ${period}`;
    }),
  );
  const rows = [...capacityRows(instance, evaluation), ...stockRows(instance, evaluation)];
  return rows.map(({ name, cells, machine, product }) => {
    const owner = product === undefined ? `machine ${machine}` : `product ${product}`;
    const cell = (t: number) => ({
      figure: cellText(cells?.[t]),
      isAlert: broken.has(`${owner} ${t + 1}`),
    });
    return { name, values: FIGURE_WIDTH, cell };
  });
}

export function planTools(store: Store, handIn: unknown) {
  const { plan, config, work, instance } = store;
  const reveal = () => store.configure({ concealOptimum: false });
  const check = () => store.setScreen({ checked: work });
  const reset =
    machinesOf(instance).length > 1
      ? { label: 'Reset my plan', run: () => store.edit({ ownPlan: undefined }) }
      : { label: 'Set lots to demand', run: () => change(store, { lots: [] }) };
  const copy = plan && {
    label: 'Copy the plan on show',
    disabled: store.solving.stale,
    run: () => change(store, copyOf(instance, plan)),
  };
  // Both stay once they are pressed, so that the focus does too.
  const isDone = !config.concealOptimum;
  const checks: Button[] = [
    { label: 'Check my plan', look: 'primary', disabled: isDone || !work.ownPlan, run: check },
    { label: 'Show the optimum', disabled: isDone, run: reveal },
  ];
  const look = config.embed?.exercise ? 'quiet' : undefined;
  return html`<div class="tools own-tools">
    ${config.embed?.exercise ? [checks.map(button), handIn] : nothing}
    <span class="tools"
      >${button({ ...reset, look })} ${isDone && copy ? button({ ...copy, look }) : nothing}</span
    >
  </div>`;
}

export function planInputs(store: Store, issues: Issue[], evaluation?: AnyEvaluation) {
  const own = current(store);
  const isFaulty = (path: string) => issues.some((issue) => issue.path === path);
  const rows = [
    ...actionRows(store, own),
    ...lotRows(store, own, isFaulty),
    ...figureRows(store, evaluation),
  ];
  const corner = capitalised(periodWord(store.instance));
  return html`<div class="own-head">${actionInputs(store, own, isFaulty)}</div>
    ${periodGrid(store, { id: 'own-lots', label: 'Your lot', corner }, rows)}
    <p class="help own-help">
      Click a ${periodWord(store.instance)} to add or remove its PM, and type the lots. A stock
      below zero is a backlog.
    </p>`;
}
