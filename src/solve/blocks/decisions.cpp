#include "solve/blocks/decisions.hpp"

namespace lotmaint {

int action_lane(const Problem& problem, int u, Action action) {
  int lane = problem.routes + action - full_pm;
  for (int before = 0; before < u; ++before) lane += problem.instance.units[before].action_kinds();
  return lane;
}

std::vector<bool> decisions_of(const Problem& problem, const Plan& plan) {
  std::vector<bool> on;
  for (const Series& route : plan.lots) {
    for (const double lot : route) on.push_back(lot > 0);
  }
  for (int u = 0; u < problem.instance.unit_count(); ++u) {
    for (Action kind = full_pm; kind <= problem.instance.units[u].action_kinds(); ++kind) {
      for (const Action action : plan.actions[u]) on.push_back(action == kind);
    }
  }
  return on;
}

Actions actions_at(const Problem& problem, const Series& levels) {
  Actions actions = problem.no_actions();
  int decision = problem.routes * problem.periods;
  for (int u = 0; u < count_of(actions); ++u) {
    for (Action kind = full_pm; kind <= problem.instance.units[u].action_kinds(); ++kind) {
      for (Action& action : actions[u]) action = levels[decision++] > 0.5 ? kind : action;
    }
  }
  return actions;
}

Setups setups_at(const Problem& problem, const Series& levels) {
  Setups setups(problem.routes * problem.periods);
  for (int decision = 0; decision < count_of(setups); ++decision) {
    setups[decision] = levels[decision] > integrality;
  }
  return setups;
}

Lots lots_at(const Problem& problem, const Series& amounts) {
  Lots lots;
  for (int r = 0; r < problem.routes; ++r) {
    const auto first = amounts.begin() + r * problem.periods;
    lots.emplace_back(first, first + problem.periods);
  }
  return lots;
}

}  // namespace lotmaint
