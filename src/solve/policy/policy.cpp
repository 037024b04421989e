#include "solve/policy/policy.hpp"

#include <cmath>

#include "model/saving.hpp"
#include "solve/policy/cyclical.hpp"

namespace lotmaint {

bool allows(const Instance& instance, const Scope& scope, const Actions& actions,
            double maintenance) {
  if (scope.given) return actions == *scope.given;
  for (int u = 0; scope.policy == Policy::cyclical && u < instance.unit_count(); ++u) {
    if (!is_cyclical(instance, instance.units[u], actions[u])) return false;
  }
  return maintenance <= scope.most_maintenance;
}

Aim aim_of(Policy policy) {
  return policy == Policy::production_first ? Aim::production : Aim::total;
}

bool prefers(Policy policy, const Cost& cost, const Cost& other) {
  if (aim_of(policy) == Aim::production &&
      std::abs(cost.production() - other.production()) > tie_tolerance * other.production()) {
    return cost.production() < other.production();
  }
  return saving(cost.total(), other.total()).amount > 0;
}

bool is_unrestricted(Policy policy) {
  return policy == Policy::integrated || policy == Policy::production_first;
}

}  // namespace lotmaint
