/** The board's rows of production: each machine's load and lots, and what is late or short. */

import { html, nothing } from 'lit';
import type { AnyPlanResult, PricedMachine } from '../../../lib/plant-result.ts';
import { pricedMachines } from '../../../lib/plant.ts';
import { loadText, lotRowsOf, shortfallOf, type LotRow } from '../../common/production.ts';
import { overtimeWords } from '../../common/time.ts';
import { machineTitle } from '../../state/plant.ts';
import type { Answer } from '../../state/solving.ts';
import type { Store } from '../../state/store.ts';
import { hasViews } from '../../state/views.ts';
import { styled } from '../../widgets/directives.ts';
import { amount, brief, roughly } from '../../widgets/format.ts';
import { rowHeading } from '../../widgets/table/headings.ts';
import { foldOf } from './lanes.ts';
import type { Row } from './model.ts';

/** A plant with more rows of lots than this starts with them folded. */
const FEW_ROWS = 40;
/** So does a textbook's example, whose first screen stays plain. Its chart shows the lots. */
const TEXTBOOK_ROWS = 2;
/** With more periods, a load is a bar alone, since its figure would widen every column. */
const FEW_PERIODS = 16;

const blank = (t: number) => html`<span class="cell" data-period=${t + 1}></span>`;

function loadCell({ instance }: Answer, { periods }: PricedMachine, t: number) {
  const [used, capacity = 0, overtime] = [
    periods.used[t],
    periods.capacity[t],
    periods.overtime[t],
  ];
  if (used === undefined) return blank(t);
  const extra = overtime ? `, with ${overtimeWords(overtime, instance)}` : '';
  const text = `${amount(used)} of ${amount(capacity)} used${extra}`;
  const figure = periods.used.length <= FEW_PERIODS ? loadText(used, capacity) : overtime && '+';
  return html`<span
    class="cell load ${overtime ? 'overtime' : capacity > 0 ? '' : 'closed'}"
    data-period=${t + 1}
    role="img"
    aria-label=${text}
    title=${text}
    ${styled({ '--load': capacity > 0 ? String(used / capacity) : '0' })}
    >${figure || nothing}</span
  >`;
}

function lotCell({ name, lots, late, short }: LotRow, t: number) {
  const [lot = 0, owed = 0, missing = 0] = [lots[t], late[t], short[t]];
  if (!lot && !owed && !missing) return blank(t);
  const facts = [
    lot && `make ${amount(lot)}`,
    owed && `${amount(owed)} late`,
    missing && `${amount(missing)} below the safety stock`,
  ];
  return html`<span
    class="cell ${lot ? 'lot' : ''} ${owed ? 'late' : missing ? 'short' : ''}"
    data-period=${t + 1}
    title="${name}: ${facts.filter(Boolean).join(', ')}"
    >${lot ? brief(lot) : nothing}</span
  >`;
}

function totalRow(kind: string, label: string, values: number[], letters: number): Row[] {
  if (!values.some(Boolean)) return [];
  const cell = (t: number) => {
    const value = values[t];
    if (!value) return blank(t);
    return html`<span
      class="cell sum ${kind}"
      data-period=${t + 1}
      title="${label}: ${amount(value)}"
      >${brief(value).length > letters ? roughly(value) : brief(value)}</span
    >`;
  };
  return [{ key: kind, kind: 'totals', height: 24, label, name: label, cell }];
}

const largestOf = (lists: number[][]) => Math.max(0, ...lists.map((list) => Math.max(...list)));

export function productionRows(store: Store, answer: Answer, plan: AnyPlanResult) {
  const machines = pricedMachines(plan);
  const lots = lotRowsOf(answer.description, plan);
  const rowCount = lots.flat().length;
  const startsOpen =
    machines.length > 1 ? rowCount <= FEW_ROWS : rowCount > TEXTBOOK_ROWS || !hasViews(store);
  const [late, short] = [plan.periods.backorder, shortfallOf(plan.periods)];
  const ofMachine = (machine: PricedMachine, at: number): Row[] => {
    const label = `Load and lots of ${machineTitle(answer.instance, at)}`;
    const fold = foldOf(store, `lots ${at}`, label, startsOpen);
    const lotRow = (row: LotRow): Row => ({
      key: `lots ${at} ${row.product}`,
      kind: 'lots',
      height: 20,
      label: `Lots of ${row.name}`,
      name: rowHeading(row.name),
      cell: (t) => lotCell(row, t),
    });
    const cell = (t: number) => loadCell(answer, machine, t);
    return [
      { key: `load ${at}`, kind: 'loads', height: 26, label, name: 'Load and lots', fold, cell },
      ...(fold.isOpen ? (lots[at] ?? []).map(lotRow) : []),
    ];
  };
  const key = (kind: string, label: string, arises: boolean) =>
    arises ? html`<span class="key"><span class="cell ${kind}"></span>${label}</span>` : [];
  const letters = Math.max(
    brief(largestOf(lots.flat().map((row) => row.lots))).length,
    late.length <= FEW_PERIODS || answer.instance.whole_units === false ? 4 : 3,
  );
  const byMachine = machines.map(ofMachine);
  const showsLots = byMachine.some((rows) => rows.length > 1);
  return {
    byMachine,
    foot: [
      ...totalRow('late', 'Late', late, letters),
      ...totalRow('short', 'Below safety', short, letters),
    ],
    /** What a cell needs room for. */
    letters,
    keys: [
      key('late', 'Late', showsLots && late.some(Boolean)),
      key('short', 'Below the safety stock', showsLots && short.some(Boolean)),
      key(
        'load overtime',
        'Overtime',
        machines.some(({ totals }) => totals.overtime > 0),
      ),
    ].flat(),
  };
}
