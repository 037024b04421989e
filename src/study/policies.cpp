#include "study/policies.hpp"

#include <algorithm>

#include "solve/policy/policy.hpp"

namespace lotmaint {

void share_plans(std::span<Result> results) {
  for (Result& result : results) {
    if (!is_unrestricted(result.policy)) continue;
    for (const Result& other : results) {
      if (result.status == Status::optimal || !other.best) continue;
      if (result.best && !prefers(result.policy, other.best->cost, result.best->cost)) continue;
      result.best = other.best;
      result.warnings = other.warnings;
      result.status = Status::feasible;
      result.message.clear();
      result.lower_bound = std::min(result.lower_bound, result.total());
    }
  }
}

std::vector<Result> solve_policies(const Instance& instance, const std::vector<Policy>& policies,
                                   Options options, const Host& host) {
  std::vector<Result> results(policies.size());
  for (std::size_t i = 0; i < policies.size(); ++i) {
    options.policy = policies[i];
    results[i] = solve(instance, options, host);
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
