/** The studies' answers as JSON, as tables, and as lines for a person to read. */

import type {
  Experiment,
  LifetimeFit,
  AnyPlanRisk,
  AnySimulation,
  AnySweep,
  AnySweepPoint,
} from '../../lib/node.ts';
import { actionsOf } from '../../lib/plant.ts';
import { scheduleOf } from '../../lib/schedule.ts';
import { hasBestPlans } from '../../lib/studies/margins.ts';
import * as plain from '../../lib/studies/tables.ts';
import {
  actionColumn,
  hasSeveralUnits,
  scheduleColumns,
  schedulesByPolicy,
  unitColumn,
} from '../report/actions.ts';
import type { Labels } from '../report/labels.ts';
import { amount, counted, fixed, percent } from '../report/numbers.ts';
import { savedShare } from '../report/saving.ts';
import { figureColumn, numberColumn, tableLines, textColumn } from '../report/table.ts';

const figure = (value: number) => value.toLocaleString('en-US', { maximumSignificantDigits: 6 });
const rough = (value: number) =>
  value.toLocaleString('en-US', {
    maximumSignificantDigits: 4,
    notation: value > 1e9 || value < 1e-6 ? 'scientific' : 'standard',
  });
const tenths = (value?: number | null) => (value == null ? '' : fixed(value, 1));
const hundredths = (value?: number | null) => (value == null ? '' : fixed(value, 2));

function sections(...all: string[][]): string[] {
  return all
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
}

/** Makes columns over `rows`. */
function columnsOf<Row>(rows: Row[]) {
  return {
    text: (title: string, cell: (row: Row) => string) => textColumn(title, rows.map(cell)),
    figures: (title: string, cell: (row: Row) => string) => figureColumn(title, rows.map(cell)),
    numbers: (title: string, cell: (row: Row) => number | null | undefined) =>
      numberColumn(
        title,
        rows.map((row) => cell(row) ?? undefined),
      ),
  };
}

export function fitForms(fit: LifetimeFit, unit: string | undefined, advice: string[]) {
  const { text, figures } = columnsOf(['shape', 'scale'] as const);
  const interval = ({ lower, upper }: LifetimeFit['intervals']['shape']) =>
    upper === null ? `${rough(lower)} or more` : `${rough(lower)} to ${rough(upper)}`;
  const lines = () =>
    sections(
      [
        `Weibull lifetime, from ${counted(fit.failures, 'failure')} in ${counted(fit.cycles, 'cycle')}`,
        fit.message,
        ...fit.warnings.map(({ message }) => `Warning: ${message}`),
      ],
      tableLines([
        text('', (name) => (name === 'shape' ? 'Shape' : `Scale${unit ? ` (${unit}s)` : ''}`)),
        figures('Estimate', (name) => rough(fit.lifetime[name])),
        text(`${figure(100 * fit.confidence)}% interval`, (name) => interval(fit.intervals[name])),
      ]),
      advice,
    );
  return { json: { ...fit, time_unit: unit }, tables: () => plain.fitTables(fit), lines };
}

/** A PM outranks a service, where a plant has both in one period. */
function actionMark(plan: AnyPlanRisk, period: number): string {
  const units = actionsOf(plan);
  if (units.some(({ pm }) => pm[period])) return '* ';
  return units.some(({ service }) => service[period]) ? '+ ' : '';
}

function simulationLines(simulation: AnySimulation, labels: Labels): string[] {
  const { plans, period_names, runs, seed } = simulation;
  const reasons = simulation.without_plan.map(({ policy, message }) => `${policy}: ${message}`);
  const [first] = plans;
  if (!first) return ['There is no plan to simulate.', ...reasons];
  const money = (value?: number | null) =>
    value == null ? '' : first.cost.mean >= 1000 ? fixed(value, 0) : amount(value);
  // Plans go across, since there are few of them and many figures.
  const rows = Object.entries<(plan: AnyPlanRisk) => string>({
    'Planned cost': (plan) => money(plan.planned_cost),
    'Mean cost': ({ cost }) => money(cost.mean),
    '  standard error': ({ cost }) => money(cost.standard_error),
    '  less planned': ({ excess }) => money(excess.amount),
    '5th percentile': ({ cost }) => money(cost.p5),
    Median: ({ cost }) => money(cost.p50),
    '95th percentile': ({ cost }) => money(cost.p95),
    'Fill rate': (plan) => percent(plan.fill_rate, 1),
    '  planned': (plan) => percent(plan.planned_fill_rate, 1),
    'Units unmet at the end': (plan) => hundredths(plan.unmet),
    ...(plans.length > 1 && {
      [`Mean less ${first.policy}`]: ({ difference }) => money(difference?.mean),
      '  its standard error': ({ difference }) => money(difference?.standard_error),
      '  dearer in': ({ difference }) => (difference ? percent(difference.dearer_chance, 1) : ''),
    }),
    ...(plans.some((plan) => plan.late_chance > 0) && {
      'Late where forbidden': (plan) => percent(plan.late_chance, 1),
    }),
  });
  const totals = columnsOf(rows);
  const periods = columnsOf([...period_names.entries()]);
  const isServiced = plans.flatMap(actionsOf).some(({ service }) => service.some(Boolean));
  const warnings = plans.flatMap(({ policy, warnings }) =>
    warnings.map(({ code, message }) => (code === 'late' ? message : `${policy}: ${message}`)),
  );
  return sections(
    [`${counted(runs, 'run')} with random failures, seed ${seed}. All plans meet the same draws.`],
    tableLines([
      totals.text('', ([title]) => title),
      ...plans.map((plan) => totals.figures(plan.policy, ([, cell]) => cell(plan))),
    ]),
    [
      `Chance that the planned lots do not fit (* marks a PM${isServiced ? ', + a service' : ''})`,
      ...tableLines([
        periods.text('Period', ([, name]) => name),
        ...plans.map((plan) =>
          periods.figures(
            plan.policy,
            ([t]) =>
              `${actionMark(plan, t)}${percent(plan.periods.shortfall_chance[t] ?? 0, 1).padStart(6)}`,
          ),
        ),
      ]),
    ],
    schedulesByPolicy(plans, labels),
    [...reasons, ...[...new Set(warnings)].map((message) => `Warning: ${message}`)],
  );
}

export function simulationForms(simulation: AnySimulation, labels: Labels) {
  return {
    json: simulation,
    tables: () => plain.simulationTables(simulation, labels.instance),
    lines: () => simulationLines(simulation, labels),
  };
}

/** For a plant, each stretch after the first lists only the units whose actions change. */
function stretchLines(sweep: AnySweep, labels: Labels): string[] {
  const { axes, stretches } = sweep;
  const found = hasBestPlans(sweep) ? '' : ' found';
  const ranges = stretches.map(({ from, to }) =>
    from === to ? `about ${figure(from)}` : `about ${figure(from)} to ${figure(to)}`,
  );
  if (!hasSeveralUnits(labels)) {
    const [, ...plans] = actionColumn(stretches, labels, 'no plan').cells;
    return tableLines([
      textColumn(axes[0].label, ranges),
      textColumn(`Best PM plan${found}`, plans),
    ]);
  }
  const schedules = stretches.map((stretch) => scheduleOf(stretch, labels.instance));
  return schedules.flatMap((schedule, at) => {
    const before = schedules[at - 1] ?? [];
    const units = schedule.filter(
      (unit, index) => JSON.stringify(unit) !== JSON.stringify(before[index]),
    );
    const title = `${axes[0].label} ${ranges[at]}: `;
    if (schedule.length === 0) return [`${title}no plan`, ''];
    const what =
      before.length > 0 ? `what changes in the best plan${found}` : `the best plan${found}`;
    return [
      title + what,
      ...tableLines([unitColumn(units), ...scheduleColumns(units, labels)]),
      '',
    ];
  });
}

function sweepLines(sweep: AnySweep, labels: Labels): string[] {
  const { axes, policies, points, stretches } = sweep;
  const { figures, numbers } = columnsOf(points);
  const saved = (point: AnySweepPoint, policy: (typeof policies)[number]) => {
    const difference = point.policies[policy]?.difference;
    return difference ? savedShare(difference) : '';
  };
  const table = tableLines([
    ...axes.map(({ label }, axis) => figures(label, ({ values }) => figure(values[axis] ?? 0))),
    ...policies.flatMap((policy) => [
      numbers(policy, (point) => point.policies[policy]?.total),
      ...(policy === 'integrated' ? [] : [figures('saved', (point) => saved(point, policy))]),
    ]),
    actionColumn(
      points.map((point) => point.policies.integrated),
      labels,
      'no plan',
    ),
  ]);
  return sections(
    ['Total cost by policy, and what the integrated plan saves. An empty cell has no plan.'],
    table,
    stretches.length > 0
      ? [
          ...stretchLines(sweep, labels),
          'Only the points were solved. A plan changes somewhere between two of them.',
          ...(sweep.complete ? [] : ['The sweep was stopped, so the last plan may hold further.']),
        ]
      : [],
    sweep.proved ? [] : ['Warning: Some totals are not proved best. Try a longer --time-limit.'],
  );
}

export function sweepForms(sweep: AnySweep, labels: Labels) {
  return {
    json: sweep,
    tables: () => plain.sweepTables(sweep, labels.instance),
    lines: () => sweepLines(sweep, labels),
  };
}

function experimentLines({ trials, overall, seed, proved }: Experiment): string[] {
  const { figures } = columnsOf(trials);
  const factors = columnsOf(overall.factors.toSorted((a, b) => b.effect - a.effect));
  const verdict = proved ? 'all proved' : 'not all proved';
  return sections(
    [
      `The article's experiment: ${counted(overall.problems, 'problem')}, seed ${seed}, ${verdict}.`,
    ],
    tableLines([
      figures('Mean', (trial) => figure(trial.mean)),
      figures('Fluctuation', (trial) => figure(trial.fluctuation)),
      ...(['n1', 'n2', 'n3'] as const).flatMap((share) => [
        figures(share.toUpperCase(), (trial) => tenths(trial[share])),
        figures('article', (trial) => tenths(trial.published?.[share])),
      ]),
      figures('Mean saving', (trial) => hundredths(trial.mean_saving)),
    ]),
    [
      'All in percent. N1: integrated beats sequential. N2: it beats cyclical.',
      'N3: N1 problems that are N2 problems too. Mean saving: over the N1 problems;',
      `the article has ${overall.published_mean_saving} for its whole experiment.`,
      'The levels differ from the article, which gives neither its draws nor its rule for ties.',
    ],
    tableLines([
      factors.text('Factor', ({ label }) => label),
      factors.figures('Effect', ({ effect }) => hundredths(effect)),
      factors.text('Saving against sequential over all problems, by level', ({ levels }) =>
        levels
          .filter(({ problems }) => problems > 0)
          .map(({ value, overall_saving }) => `${hundredths(overall_saving)} at ${value}`)
          .join(', '),
      ),
    ]),
  );
}

export function experimentForms(experiment: Experiment) {
  // Thousands of single problems would bury the figures. The table `problems` has them.
  const trials = experiment.trials.map((trial) => ({ ...trial, outcomes: undefined }));
  return {
    json: { ...experiment, trials },
    tables: () => plain.experimentTables(experiment),
    lines: () => experimentLines(experiment),
  };
}
