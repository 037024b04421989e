#include "study/judge.hpp"

#include <algorithm>

#include "solve/policy/policy.hpp"

namespace lotmaint {
namespace {

bool is_below(double cost, double other) { return saving(cost, other).share > tie_tolerance; }

bool is_off_policy(const Instance& instance, const Evaluation& plan, Policy policy,
                   const Rival& rival) {
  if (policy == Policy::integrated) return false;
  if (rival.status == Status::infeasible) return true;
  const bool proved = rival.status == Status::optimal && rival.cost;
  Scope scope{policy};
  if (proved && policy == Policy::sequential) {
    scope.most_maintenance = rival.cost->maintenance() * (1 + tie_tolerance);
  }
  if (!allows(instance, scope, plan.plan.actions, plan.cost.maintenance())) return true;
  if (!proved) return false;
  if (aim_of(policy) == Aim::production &&
      is_below(rival.cost->production(), plan.cost.production())) {
    return true;
  }
  return is_below(plan.cost.total(), rival.lower_bound);
}

}  // namespace

Judgement judge(const Instance& instance, const Evaluation& plan, Policy policy, const Rival& rival,
                const Rival& integrated) {
  const double total = plan.cost.total();
  if (is_off_policy(instance, plan, policy, rival)) {
    return {Finding::off_policy, {}, std::min(integrated.lower_bound, total)};
  }
  // A search that this plan refutes has shown nothing about it.
  if (rival.status == Status::infeasible || total * (1 + default_gap) < rival.lower_bound)
    return {Finding::unproved, {}, 0};
  const double bound = std::min(rival.lower_bound, total);
  if (rival.cost && is_below(rival.cost->total(), total)) {
    return {Finding::beaten, saving(rival.cost->total(), total), bound};
  }
  return {rival.status == Status::optimal ? Finding::proved : Finding::unproved, {}, bound};
}

}  // namespace lotmaint
