/** The plan that the risk study is about, and the names of the plans beside it. */

import type { Solver } from '../../../lib/browser.ts';
import type { PlantInstance } from '../../../lib/instance.ts';
import type { AnyPlanResult } from '../../../lib/plant-result.ts';
import { decisionsOf } from '../../../lib/stored/plan.ts';
import type {
  AnyPlanRisk,
  AnyRiskSettings,
  AnySimulation,
} from '../../../lib/studies/plant-types.ts';
import type { StudyHooks } from '../../../lib/studies/types.ts';
import { planInHand, startJob } from '../../common/own-start.ts';
import { planOf, type StoredOwnPlan } from '../../state/own-plan.ts';
import type { Store } from '../../state/store.ts';
import { POLICIES } from '../../state/work.ts';
import { nameOf } from './series.ts';

export type NamedRisk = AnyPlanRisk & { name: string };
export type NamedSimulation = Omit<AnySimulation, 'plans'> & { plans: NamedRisk[] };

export interface Subject {
  own?: StoredOwnPlan;
  /** The start of the user's plan is still being sought. */
  isComing?: boolean;
  plan?: AnyPlanResult;
  isLinked?: boolean;
}

/** Where no start is found, the lots are the demand. */
const UNTYPED: StoredOwnPlan = { units: [], lots: [] };

const isOwnPlanOpen = ({ screen }: Store) => screen.unfolded.includes('own-plan');

/** The plan with which the panel opens counts too, before anything is typed. */
export const hasOwnPlan = (store: Store) =>
  Boolean(store.work.ownPlan) || isOwnPlanOpen(store) || store.work.view.risk_plan === 'own';

/** Unless the user chooses, their own plan is the subject while its panel is open. */
export function subjectOf(store: Store): Subject {
  const { work, linked, plan } = store;
  const choice = work.view.risk_plan ?? (isOwnPlanOpen(store) ? 'own' : 'shown');
  if (hasOwnPlan(store) && choice === 'own') {
    const isComing = !work.ownPlan && startJob(store).running;
    return { own: planInHand(store) ?? UNTYPED, isComing };
  }
  const isLinked =
    work.linkedPlan?.policy === plan?.policy &&
    !work.linkedPlan?.kept &&
    linked.check?.finding.kind !== 'refused';
  return { plan, isLinked };
}

async function checkedOwnPlan(solver: Solver, instance: PlantInstance, own: StoredOwnPlan) {
  try {
    return await solver.evaluate(instance, planOf(instance, own));
  } catch (cause) {
    throw new Error('Fix your plan under “Try your own plan”.', { cause });
  }
}

/**
 * Simulates the subject's very lots, since ties and timed searches may give others. The policies
 * that it does not stand for are solved beside it. A link's settings may name a plan of their own.
 */
export async function simulateSubject(
  solver: Solver,
  instance: PlantInstance,
  { own, plan, isLinked }: Subject,
  settings: AnyRiskSettings & StudyHooks,
): Promise<NamedSimulation> {
  const given = own ? await checkedOwnPlan(solver, instance, own) : plan;
  if (!given || settings.plan) return named(await solver.simulate(instance, settings));

  const choosesPolicies = 'policies' in settings || 'policy' in settings;
  const standsFor = isLinked || choosesPolicies ? undefined : plan;
  const simulation = await solver.simulate(instance, {
    ...(!choosesPolicies && { policies: POLICIES.filter((other) => other !== standsFor?.policy) }),
    ...settings,
    plan: decisionsOf(given),
  });
  if (!standsFor) {
    return named(simulation, own ? 'Your plan' : isLinked ? "The link's plan" : 'The plan on show');
  }
  const { policy, status } = standsFor;
  const plans = simulation.plans.map((risk) =>
    risk.policy === 'given' ? { ...risk, policy, status } : risk,
  );
  return named({ ...simulation, plans });
}

const named = (simulation: AnySimulation, given = nameOf('given')): NamedSimulation => ({
  ...simulation,
  plans: simulation.plans.map((risk) => ({
    ...risk,
    name: risk.policy === 'given' ? given : nameOf(risk.policy),
  })),
});
