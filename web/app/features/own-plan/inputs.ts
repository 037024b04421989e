/** The fields of the user's own plan: each unit's actions, and each machine's lots. */

import { html, nothing } from 'lit';
import type { Issue } from '../../../lib/errors.ts';
import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import { actionsOf, pricedMachines } from '../../../lib/plant.ts';
import { periodGrid, type SeriesRow } from '../../common/fields.ts';
import { inWords, periodWord, pmPeriods } from '../../common/words.ts';
import { periodNames, productName, type Draft } from '../../state/draft.ts';
import {
  actionPath,
  lotsOf,
  ownPlanOf,
  storedOwnPlan,
  type OwnActions,
  type OwnPlan,
} from '../../state/own-plan.ts';
import { machinesOf, machineTitle, routeIndex, serviceTitle, unitsOf } from '../../state/plant.ts';
import type { Store } from '../../state/store.ts';
import { textBox } from '../../widgets/input.ts';
import { periodList } from '../../widgets/periods.ts';
import { button } from '../../widgets/pieces.ts';
import { numberOr, type Typed } from '../../widgets/typed.ts';

const LOT = numberOr(0);

const current = ({ instance, work }: Store) => ownPlanOf(instance, work.ownPlan);

const change = (store: Store, part: Partial<OwnPlan>, group?: string) =>
  store.edit({ ownPlan: storedOwnPlan({ ...current(store), ...part }) }, group);

function lotName(draft: Draft, machine: number, product: number) {
  const place = machinesOf(draft).length > 1 ? ` on ${machineTitle(draft, machine)}` : '';
  return productName(draft, product) + place;
}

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

function copyOf(plan: AnyPlanResult): OwnPlan {
  const periodsOf = (actions: number[], kind: number) =>
    pmPeriods(actions.map((action) => Number(action === kind))).map((t) => t + 1);
  return {
    units: actionsOf(plan).map(({ pm, service }) => ({
      pm: periodsOf(pm, 1),
      services: Array.from({ length: Math.max(...service) }, (_, at) => periodsOf(service, at + 1)),
    })),
    lots: pricedMachines(plan).map(({ products }) => products.map(({ production }) => production)),
  };
}

function planTools(store: Store) {
  const { plan, config } = store;
  const copy =
    plan &&
    button({
      label: 'Copy the plan on show',
      disabled: store.solving.stale,
      run: () => change(store, copyOf(plan)),
    });
  const check = button({
    label: 'Check my plan',
    look: 'primary',
    disabled: !store.work.ownPlan,
    run: () => store.configure({ concealOptimum: false }),
  });
  return html`<div class="tools">
    ${button({ label: 'Set lots to demand', run: () => change(store, { lots: [] }) })}
    ${config.concealOptimum ? check : (copy ?? nothing)}
  </div>`;
}

export function planInputs(store: Store, issues: Issue[]) {
  const own = current(store);
  const isFaulty = (path: string) => issues.some((issue) => issue.path === path);
  const rows = lotRows(store, own, isFaulty);
  const grid = { id: 'own-lots', label: 'Your lot', corner: 'Lots' };
  return html`<div class="own-head">${actionInputs(store, own, isFaulty)} ${planTools(store)}</div>
    ${rows.length > 0 ? periodGrid(store, grid, rows) : nothing}`;
}
