// A strict program that plans a plant. It must compile against every later release.

import { createSolver, decodeLink, encodeLink } from 'lotmaint';
import type * as lotmaint from 'lotmaint';

const lifetime: lotmaint.Lifetime = { distribution: 'weibull', shape: 2, scale: 2 };
const wear = { pm_cost: 400, pm_time: 0.02, repair_cost: 300, repair_time: 0.05, lifetime };
const service: lotmaint.Service = { name: 'Tune-up', cost: 60, time: 0.01, age_kept: 0.5 };
const pump: lotmaint.Component = { ...wear, stage: 'Pumps', rate: 15, max_age: 3 };
const route: lotmaint.Route = { machine: 'Line', setup_cost: 600, min_lot: 10 };

const plant: lotmaint.PlantInstance = {
  format: 2,
  crews: 1,
  machines: [
    { name: 'Press', rate: 30, running_time: [1, 0.5], ...wear, services: [service] },
    { name: 'Line', rate: 25, stop_cost: 300, overtime_limit: 0.1, components: [pump, pump] },
  ],
  products: [{ demand: [22, 22], holding_cost: 4, setup_cost: 9, safety_stock: 3, routes: [route] }],
};

export async function plan(start: lotmaint.PlantPlan): Promise<unknown[]> {
  const solver = await createSolver();
  const onProgress = ({ result }: lotmaint.Progress<lotmaint.AnyPlanResult>) => result?.cost;
  const result = await solver.solve(plant, { start, onProgress });
  if (result.format !== 2 || !('cost' in result)) return [];
  const opened: lotmaint.AnyLinkContent = decodeLink(encodeLink({ instance: plant, plan: result }));
  const { violations } = await solver.evaluate(opened.instance, opened.plan ?? result);
  const next: lotmaint.PlantInstance = await solver.advance(plant, result, 1);
  const { states } = await solver.states(plant, result, { machine: 1, period: 1 });
  const sweep = await solver.sweep(next, { input: 'stop_cost', machine: 'Line' });
  const { plans } = await solver.simulate(plant, { plan: result });
  // @ts-expect-error A plant of several units has no PM plan of its own.
  void result.pm.length;
  return [
    result.cost.overtime satisfies number,
    result.machines[1].components?.[0].periods.age satisfies number[] | undefined,
    violations.map(({ code }) => code === 'crews'),
    states[0].probability satisfies number,
    sweep.stretches[0].machines,
    plans[0].units,
    (await solver.describe(plant)).machines[0].units[0].mean_life,
    (await solver.intervals(plant))[0].machines,
    (await solver.compare(plant)).cyclical.status,
  ];
}

// Format 1 keeps its narrow types, also where they are inferred.
type Solved = Awaited<ReturnType<lotmaint.Solver['solve']>>;
export const pmOf = (result: Solved): number[] => ('cost' in result ? result.pm : []);
export const parsed = async (solver: lotmaint.Solver, text: string): Promise<lotmaint.Result> =>
  solver.solve(JSON.parse(text));
export const widened = (instance: lotmaint.Instance): lotmaint.PlantInstance => instance;
