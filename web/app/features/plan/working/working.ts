/** A dialog with the formula behind each figure in a row of the maintenance table. */

import { html, nothing } from 'lit';
import type { MachineStates } from '../../../../lib/plant-result.ts';
import { machinesOf, pricedMachines, pricedUnits } from '../../../../lib/plant.ts';
import { capitalised, periodWord } from '../../../common/words.ts';
import type { Store } from '../../../state/store.ts';
import { onElement } from '../../../widgets/directives.ts';
import { equals, formula, fraction, sub, sumOver, symbol } from '../../../widgets/math.ts';
import { select } from '../../../widgets/pieces.ts';
import { pmColumns, type Column } from '../pm-table.ts';
import { scopedTitle, scopeOf } from '../scope.ts';
import { capacityStep, demandStep, overtimeStep, usedStep } from './load.ts';
import { added, figure, type Moment, type Step } from './terms.ts';
import { actionStep, ageStep, availabilityStep, failureStep } from './wear.ts';

const UNIT_STEPS = {
  action: actionStep,
  age: ageStep,
  failures: failureStep,
  availability: availabilityStep,
};

const sumStep = (terms: number[], total: unknown, note: string): Step => ({
  formulas: [[...added(terms.map(figure), nothing), [equals, figure(Number(total))]]],
  note,
});

/** A fraction cannot wrap. */
const TERMS_IN_A_FRACTION = 4;

function totalStep({ cells, foot, subject }: Column): Step | undefined {
  if (foot === null) return undefined;
  const terms = cells.map((cell) => (typeof cell === 'number' ? cell : cell ? 1 : 0));
  if (subject?.kind !== 'availability')
    return sumStep(terms, foot, 'This is the sum over the periods.');
  const mean = fraction([sumOver('t'), sub('A', 't')], symbol('T'));
  const numbers = fraction(
    added(terms.map(figure), nothing, TERMS_IN_A_FRACTION),
    figure(terms.length),
  );
  return {
    formulas: [[[mean], [equals, numbers], [equals, figure(Number(foot))]]],
    note: 'This is the mean over the periods.',
  };
}

function plantStep({ plan, t }: Moment, { cells, subject }: Column) {
  const kind = subject?.kind;
  const units = pricedUnits(plan);
  const terms =
    kind === 'capacity' || kind === 'used' || kind === 'overtime'
      ? pricedMachines(plan).map(({ periods }) => periods[kind][t])
      : units.map(({ pm, service, periods }) =>
          kind === 'action' ? Number(Boolean(pm[t] || service[t])) : periods.failures[t],
        );
  const note =
    "This is the sum over the plant. To see one machine's working, choose it under Show.";
  return sumStep(terms.map(Number), cells[t], note);
}

function periodStep(moment: Moment, column: Column, states?: MachineStates): Step | undefined {
  const { subject } = column;
  if (!subject) return undefined;
  const { kind, of } = subject;
  if (kind === 'demand') return demandStep(moment);
  if (of === undefined) return plantStep(moment, column);
  if (kind === 'capacity') return capacityStep(moment, of, states);
  return { ...UNIT_STEPS, used: usedStep, overtime: overtimeStep }[kind](moment, of);
}

function statesOf(store: Store, { answer, plan, t }: Moment, columns: Column[]) {
  const machine = columns.find(({ subject }) => subject?.kind === 'capacity')?.subject?.of;
  if (machine === undefined || !machinesOf(answer.instance)[machine]?.fields.components) return;
  const job = store.jobs.need('working', [plan, machine, t], async () =>
    (await store.solvers.side()).states(answer.instance, store.plan!, { machine, period: t + 1 }),
  );
  return job.running ? undefined : job.value;
}

const seen = new WeakSet<Element>();

const inViewOnce = onElement((element: Element) => {
  if (seen.has(element)) return;
  seen.add(element);
  requestAnimationFrame(() => element.scrollIntoView({ block: 'nearest' }));
});

/** `row` is a period from 0, or the number of periods for the totals. `column` is marked. */
export function showWorking(store: Store, row: number, column?: number) {
  function body() {
    const { answer, plan } = store;
    if (!answer || !plan) return nothing;
    const names = answer.description.period_names;
    const columns = pmColumns(plan, answer, scopeOf(store));
    const moment = { answer, plan, t: row };
    const isTotal = row >= names.length;
    const states = isTotal ? undefined : statesOf(store, moment, columns);
    const stepView = (one: Column, at: number) => {
      const step = isTotal ? totalStep(one) : periodStep(moment, one, states);
      if (!step) return nothing;
      const isMarked = at === column;
      return html`<section
        class=${isMarked ? 'step marked' : 'step'}
        ${isMarked ? inViewOnce() : nothing}
      >
        <h3>${one.head}</h3>
        <div>
          ${step.formulas.map((parts) => formula(...parts))}
          <p class="help">${step.note}</p>
        </div>
      </section>`;
    };
    const choice = select({
      id: 'working-period',
      value: String(Math.min(row, names.length)),
      options: [...names, 'Total'].map((name, t) => [String(t), name] as const),
      set(t) {
        row = Number(t);
        store.changed();
      },
    });
    return html`<div class="tools">
        <label for="working-period">${capitalised(periodWord(answer.instance))}</label> ${choice}
        <span class="help">Figures are rounded to six digits.</span>
      </div>
      <div class="working">${columns.map(stepView)}</div>`;
  }
  const title = store.answer && scopedTitle('The working', store.answer, scopeOf(store));
  store.showDialog({ title: title ?? '', wide: true, body });
}
