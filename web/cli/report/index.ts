/** Answers as lines for a person to read: the verdict first, then the tables. */

import type {
  AnyComparison,
  AnyEvaluation,
  AnyPlanResult,
  AnyResult,
  Warning,
} from '../../lib/node.ts';
import { hasGap } from '../../lib/studies/margins.ts';
import { unmetOf } from '../../lib/studies/unmet.ts';
import { POLICIES } from '../search.ts';
import { actionColumn, actionLines, schedulesByPolicy } from './actions.ts';
import { money, type Labels } from './labels.ts';
import { amount, gapPercent } from './numbers.ts';
import { planSections } from './plan.ts';
import { savedCells } from './saving.ts';
import { figureColumn, numberColumn, tableLines, textColumn } from './table.ts';

export { labelsOf } from './labels.ts';

export function resultLines(result: AnyResult, labels: Labels): string[] {
  const how = `Policy: ${result.policy}. Method: ${result.method}.`;
  const warnings = result.warnings.map(warningLine);
  if (!('cost' in result)) {
    const verdict = result.status === 'infeasible' ? 'No plan exists' : 'No plan was found';
    return report(labels, [[`${verdict} (${result.status}). ${result.message}`, how], warnings]);
  }
  const summary = [
    `Total cost: ${money(result.cost.total, labels)} (${proof(result)})`,
    ...unmetLines(result),
    ...actionLines(result, labels),
    how,
  ];
  return report(labels, [summary, warnings, ...planSections(result, labels)]);
}

export function evaluationLines(evaluation: AnyEvaluation, labels: Labels): string[] {
  const { cost, violations, warnings } = evaluation;
  const summary = [
    `Total cost: ${money(cost.total, labels)}`,
    ...unmetLines(evaluation),
    ...actionLines(evaluation, labels),
    evaluation.feasible ? 'The plan keeps every rule.' : 'The plan breaks these rules:',
    ...violations.map(({ message }) => `- ${message}`),
  ];
  return report(labels, [summary, warnings.map(warningLine), ...planSections(evaluation, labels)]);
}

export function comparisonLines(comparison: AnyComparison, labels: Labels): string[] {
  const results = POLICIES.map((policy) => comparison[policy]);
  const plans = results.map((result) => ('cost' in result ? result : undefined));
  const costs = (part: 'total' | 'maintenance' | 'production') =>
    plans.map((plan) => plan?.cost[part]);
  const savings = savedCells(
    plans.map((plan) => (plan?.policy === 'integrated' ? undefined : plan?.difference)),
  );
  const unmet = plans.map((plan) => plan && unmetOf(plan));
  const statuses = results.map((result) =>
    result.status === 'feasible' ? `gap ${gapPercent(result.gap)}` : result.status,
  );
  const table = tableLines([
    textColumn('Policy', POLICIES),
    numberColumn('Total', costs('total')),
    numberColumn('Maintenance', costs('maintenance')),
    numberColumn('Production', costs('production')),
    ...(unmet.some(Boolean) ? [numberColumn('Unmet at the end', unmet)] : []),
    figureColumn('Integrated saves', savings),
    textColumn('Status', statuses),
    actionColumn(
      plans.map((plan) => plan ?? {}),
      labels,
      '',
    ),
  ]);
  const schedules = schedulesByPolicy(
    plans.filter((plan) => plan !== undefined),
    labels,
  );
  return report(labels, [table, notes(results), schedules]);
}

/** Each reason and warning once, with the policies that it holds for. */
function notes(results: AnyResult[]): string[] {
  const policiesByNote = new Map<string, string[]>();
  for (const result of results) {
    const reasons = 'message' in result ? [result.message] : [];
    for (const note of [...reasons, ...result.warnings.map(warningLine)]) {
      policiesByNote.set(note, [...(policiesByNote.get(note) ?? []), result.policy]);
    }
  }
  return [...policiesByNote].map(([note, policies]) =>
    policies.length === results.length ? note : `${policies.join(', ')}: ${note}`,
  );
}

function unmetLines(plan: AnyPlanResult | AnyEvaluation): string[] {
  const unmet = unmetOf(plan);
  if (unmet === 0) return [];
  const part = `${amount(unmet)} of ${amount(plan.totals.demand)} units`;
  return [`Unmet at the end: ${part}. To forbid that, set "final_backlog" to "forbidden".`];
}

function proof(plan: AnyPlanResult): string {
  const { status, gap, lower_bound } = plan;
  if (!hasGap(plan)) return 'proved optimal';
  if (status === 'optimal') return `optimal within ${gapPercent(gap)}`;
  return `feasible, not proved best: gap ${gapPercent(gap)}, lower bound ${amount(lower_bound)}`;
}

function warningLine({ message }: Warning): string {
  return `Warning: ${message}`;
}

/** Under the instance's name, with a blank line between sections. */
function report({ instance }: Labels, sections: string[][]): string[] {
  return [instance.name ? [instance.name] : [], ...sections]
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}
