#include "study/policies.hpp"

#include <algorithm>

#include "solve/policy/policy.hpp"

namespace lotmaint {
namespace {

// Whether a plan that the policy may choose disproves what its result claims.
bool refutes(const Cost& cost, const Result& result) {
  if (result.status == Status::infeasible) return true;
  if (aim_of(result.policy) == Aim::total)
    return cost.total() * (1 + default_gap) < result.lower_bound;
  return result.status == Status::optimal &&
         cost.production() * (1 + 2 * closed_gap) < result.best->cost.production();
}

}  // namespace

void share_plans(std::span<Result> results) {
  for (Result& result : results) {
    if (!is_unrestricted(result.policy)) continue;
    for (const Result& other : results) {
      if (!other.best) continue;
      const bool is_refuted = refutes(other.best->cost, result);
      if (result.status == Status::optimal && !is_refuted) continue;
      if (result.best && !prefers(result.policy, other.best->cost, result.best->cost)) continue;
      result.best = other.best;
      result.warnings = other.warnings;
      result.status = Status::feasible;
      result.message.clear();
      result.lower_bound = is_refuted ? 0 : std::min(result.lower_bound, result.total());
      if (is_refuted) result.warnings.push_back(refuted_bound());
    }
  }
}

std::optional<Plan> plan_to_pass(std::span<const Result> earlier, Policy policy) {
  const Result* cheapest = nullptr;
  for (const Result& result : earlier) {
    if (result.status != Status::feasible) continue;
    if (result.policy == policy) return result.best->plan;
    if (cheapest == nullptr || result.total() < cheapest->total()) cheapest = &result;
  }
  return cheapest != nullptr ? std::optional(cheapest->best->plan) : std::nullopt;
}

std::vector<Result> solve_policies(const Instance& instance, const std::vector<Policy>& policies,
                                   Options options, const Host& host,
                                   std::span<const Result> neighbours) {
  std::vector<Result> results;
  for (const Policy policy : policies) {
    options.policy = policy;
    options.start = plan_to_pass(neighbours, policy);
    if (!options.start) options.start = plan_to_pass(results, policy);
    results.push_back(solve(instance, options, host));
  }
  share_plans(results);
  return results;
}

bool all_proved(const std::vector<Result>& results) {
  return std::all_of(results.begin(), results.end(), [](const Result& result) {
    return result.status == Status::optimal || result.status == Status::infeasible;
  });
}

}  // namespace lotmaint
