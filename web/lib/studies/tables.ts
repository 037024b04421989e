/** The studies' answers as plain tables, for `formatTable`. The first of each is the main one. */

import type { PlantInstance } from '../instance.ts';
import type { Actions } from '../plant-result.ts';
import { scheduleOf, type UnitSchedule } from '../schedule.ts';
import type { PlainCell, PlainTable } from '../tables/plain.ts';
import type { AnyPlanRisk, AnySimulation, AnySweep } from './plant-types.ts';
import type { Experiment, ExperimentFigures, FactorEffect, LifetimeFit } from './types.ts';

type Column<Row> = [title: string, cell: (row: Row, index: number) => PlainCell | undefined];

function tableOf<Row>(rows: Row[], columns: Column<Row>[]): PlainTable {
  return {
    head: columns.map(([title]) => title),
    rows: rows.map((row, index) => columns.map(([, cell]) => cell(row, index) ?? null)),
  };
}

/** With commas, a spreadsheet might read "1, 4" as a number or a date. */
const numbered = (periods: number[]) => periods.map((period) => period + 1).join(' ');

const servicesText = ({ services }: UnitSchedule) =>
  services.map(({ name, periods }) => `${name}: ${numbered(periods)}`).join('; ');

/** A column for each unit's PMs, and one for its services if any plan has some. `plans` go by row. */
function actionColumns(
  plans: Actions[],
  instance: PlantInstance | undefined,
  { suffix = '', noPlan }: { suffix?: string; noPlan?: string } = {},
): Column<unknown>[] {
  const schedules = plans.map((plan) => scheduleOf(plan, instance));
  const labels = schedules.find(({ length }) => length > 0)?.map(({ label }) => label) ?? [''];
  return labels.flatMap((label, index) => {
    const units = schedules.map((schedule) => schedule[index]);
    const column = (what: string, text: (unit: UnitSchedule) => string): Column<unknown> => [
      `${what} in periods${labels.length > 1 ? `, ${label}` : ''}${suffix}`,
      (_, row) => (units[row] ? text(units[row]) : noPlan),
    ];
    const isServiced = units.some((unit) => unit?.services.length);
    const pm = column('PM', (unit) => numbered(unit.pm));
    return isServiced ? [pm, column('Services', servicesText)] : [pm];
  });
}

export function fitTables(fit: LifetimeFit) {
  const { age, observed, fitted } = fit.plot;
  return {
    parameters: tableOf(['shape', 'scale'] as const, [
      ['Parameter', (name) => name],
      ['Estimate', (name) => fit.lifetime[name]],
      ['Lower', (name) => fit.intervals[name].lower],
      ['Upper', (name) => fit.intervals[name].upper],
      ['Confidence', () => fit.confidence],
    ]),
    plot: tableOf(age, [
      ['Age', (value) => value],
      ['Observed failures', (_, index) => observed[index]],
      ['Fitted failures', (_, index) => fitted[index]],
    ]),
  };
}

/** `instance` lends its names to a plant's units and services. */
export function simulationTables(simulation: AnySimulation, instance?: PlantInstance) {
  const { plans, period_names, bins, runs } = simulation;
  const periods = plans.flatMap((plan) => period_names.map((name, t) => ({ plan, name, t })));
  const periodColumn = (title: string, key: keyof AnyPlanRisk['periods']) =>
    [title, ({ plan, t }) => plan.periods[key][t]] satisfies Column<(typeof periods)[number]>;
  return {
    plans: tableOf(plans, [
      ['Policy', (plan) => plan.policy],
      ...actionColumns(plans, instance),
      ['Runs', () => runs],
      ['Planned cost', (plan) => plan.planned_cost],
      ['Mean cost', (plan) => plan.cost.mean],
      ['Standard error', (plan) => plan.cost.standard_error],
      ['Mean less planned', (plan) => plan.excess.amount],
      ['5th percentile', (plan) => plan.cost.p5],
      ['Median', (plan) => plan.cost.p50],
      ['95th percentile', (plan) => plan.cost.p95],
      ['Fill rate', (plan) => plan.fill_rate],
      ['Chance of forbidden lateness', (plan) => plan.late_chance],
      ['Units unmet at the end', (plan) => plan.unmet],
      ['Mean less the first', (plan) => plan.difference?.mean],
      ['Its standard error', (plan) => plan.difference?.standard_error],
      ['Chance dearer than the first', (plan) => plan.difference?.dearer_chance],
    ]),
    periods: tableOf(periods, [
      ['Policy', ({ plan }) => plan.policy],
      ['Period', ({ name }) => name],
      periodColumn('Chance of a shortfall', 'shortfall_chance'),
      periodColumn('Expected failures', 'expected_failures'),
      periodColumn('Mean failures', 'mean_failures'),
      periodColumn('Variance of failures', 'failure_variance'),
    ]),
    histogram: tableOf(bins.slice(0, -1), [
      ['Cost from', (edge) => edge],
      ['Cost below', (_, bin) => bins[bin + 1]],
      ...plans.map((plan): Column<number> => [plan.policy, (_, bin) => plan.histogram[bin]]),
    ]),
  };
}

/** `instance` lends its names to a plant's units and services. */
export function sweepTables(sweep: AnySweep, instance?: PlantInstance) {
  const { axes, policies, points, stretches } = sweep;
  const best = points.map((point) => point.policies.integrated);
  type PointColumn = Column<(typeof points)[number]>;
  const others = policies.filter((policy) => policy !== 'integrated');
  return {
    points: tableOf(points, [
      ...axes.map(({ label }, axis): PointColumn => [label, ({ values }) => values[axis]]),
      ...policies.map((name): PointColumn => [
        `Total, ${name}`,
        (point) => point.policies[name]?.total,
      ]),
      ...others.map((name): PointColumn => [
        `Share saved against ${name}`,
        (point) => point.policies[name]?.saving?.share,
      ]),
      ...actionColumns(best, instance, { suffix: ', integrated' }),
      ...policies.map((name): PointColumn => [
        `Status, ${name}`,
        (point) => point.policies[name]?.status,
      ]),
      ...others.flatMap((name) =>
        (['least', 'most'] as const).map((end): PointColumn => [
          `Share saved against ${name}, at ${end}`,
          (point) => point.policies[name]?.difference?.[end]?.share,
        ]),
      ),
    ]),
    stretches: tableOf(stretches, [
      [`${axes[0].label} from`, ({ from }) => from],
      [`${axes[0].label} to`, ({ to }) => to],
      ...actionColumns(stretches, instance, { noPlan: 'no plan' }),
    ]),
  };
}

const FIGURES: Column<ExperimentFigures>[] = [
  ['Problems', (row) => row.problems],
  ['N1 (%)', (row) => row.n1],
  ['N2 (%)', (row) => row.n2],
  ['N3 (%)', (row) => row.n3],
  ['Mean saving where there is one (%)', (row) => row.mean_saving],
  ['Mean saving over all problems (%)', (row) => row.overall_saving],
];

export function experimentTables({ trials, overall }: Experiment) {
  const levelsOf = (factor: FactorEffect) => factor.levels.map((level) => ({ ...level, factor }));
  const problems = trials.flatMap((trial) => trial.outcomes.map((one) => ({ ...one, trial })));
  type ProblemColumn = Column<(typeof problems)[number]>;
  return {
    trials: tableOf(trials, [
      ['Mean demand', (trial) => trial.mean],
      ['Fluctuation', (trial) => trial.fluctuation],
      ...FIGURES,
      ['Published N1 (%)', (trial) => trial.published?.n1],
      ['Published N2 (%)', (trial) => trial.published?.n2],
      ['Published N3 (%)', (trial) => trial.published?.n3],
    ]),
    factors: tableOf(overall.factors.flatMap(levelsOf), [
      ['Factor', ({ factor }) => factor.label],
      ['Level', ({ value }) => value],
      ...FIGURES,
      ['Effect of the factor (points)', ({ factor }) => factor.effect],
    ]),
    problems: tableOf(problems, [
      ['Mean demand', ({ trial }) => trial.mean],
      ['Fluctuation', ({ trial }) => trial.fluctuation],
      ['Problem', ({ problem }) => problem],
      ...overall.factors.map(({ label }, at): ProblemColumn => [label, ({ values }) => values[at]]),
      ['Total, integrated', (row) => row.integrated],
      ['Total, cyclical', (row) => row.cyclical],
      ['Total, sequential', (row) => row.sequential],
      ['Saving against cyclical (%)', (row) => row.saving_cyclical],
      ['Saving against sequential (%)', (row) => row.saving_sequential],
    ]),
  };
}
