/** An exercise on paper: blank as a worksheet, and filled with the optimum as its answer key. */

import { html, nothing } from 'lit';
import type { PlantInstance } from '../../../lib/instance.ts';
import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import { hasGap } from '../../../lib/studies/margins.ts';
import { planWords } from '../../common/actions.ts';
import { costNames, costTable } from '../../common/costs.ts';
import { planSheet } from '../../common/plan-sheet.ts';
import { taskOf } from '../../common/words.ts';
import type { Draft } from '../../state/draft.ts';
import { gapPercent, money } from '../../widgets/format.ts';
import type { TableModel } from '../../widgets/table/model.ts';
import { printedTable } from '../../widgets/table/printed.ts';

export interface Exercise {
  instance: Draft;
  task?: string;
  /** The instance's tables. */
  inputs: unknown;
  /** Makes it the answer key. */
  best?: AnyPlanResult;
}

function costSheet({ instance, best }: Exercise): TableModel {
  const names = costNames(instance);
  const { rows = [], foot = [] } = best ? costTable([['', best]]) : {};
  const costOf = (name: string) => [...rows, foot].find(([label]) => label === name)?.[1] ?? 0;
  return {
    title: 'Costs',
    head: ['', ...names],
    rows: [['Cost', ...names.map((name) => (best ? costOf(name) : null))]],
  };
}

function verdict(instance: Draft, best: AnyPlanResult) {
  const proof = hasGap(best)
    ? `It is within ${gapPercent(best.gap)} of the best.`
    : 'It is proved best. Other plans may cost the same.';
  return html`<p class="sentence">
    This plan has ${planWords(instance as PlantInstance, best)}, and costs
    <b>${money(best.cost.total, instance.currency)}</b>. ${proof}
  </p>`;
}

export function sheetView(exercise: Exercise) {
  const { instance, task, inputs, best } = exercise;
  const title = best ? 'The answer' : 'Your plan';
  return html`<div class="report worksheet ${best ? '' : 'unfilled'}">
    <div class="sheet-head">
      <h2>${best ? 'Answer key' : 'Worksheet'}${instance.name ? `: ${instance.name}` : ''}</h2>
      ${best ? nothing : html`<span class="write-in">Name</span>`}
    </div>
    <p class="task-text">${taskOf(task)}</p>
    ${inputs}
    <section class="panel to-fill">
      <div class="heading"><h2>${title}</h2></div>
      ${best ? verdict(instance, best) : nothing} ${printedTable(planSheet(instance, title, best))}
      ${printedTable(costSheet(exercise))}
    </section>
  </div>`;
}
