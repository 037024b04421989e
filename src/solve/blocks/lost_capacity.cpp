#include "solve/blocks/lost_capacity.hpp"

#include <algorithm>
#include <optional>

#include "model/capacity.hpp"
#include "solve/blocks/decisions.hpp"
#include "solve/presolve/grain.hpp"

namespace lotmaint {
namespace {

// Where the fixes settle the machine's last PM before t.
std::optional<double> known_capacity(const Problem& problem, std::span<const Fix> fixes, int m,
                                     int t) {
  const Machine& machine = problem.instance.machines[m];
  const int u = machine.units[0];
  const bool is_plain = machine.units.size() == 1 && problem.instance.units[u].services.empty();
  if (!is_plain || machine.overtime_room(t) > 0) return std::nullopt;
  const auto pms = fixes.subspan(action_lane(problem, u, full_pm) * problem.periods);
  int last_pm = t;
  while (last_pm != no_pm_yet && pms[last_pm] == Fix::off) --last_pm;
  if (last_pm != no_pm_yet && pms[last_pm] == Fix::free) return std::nullopt;
  const UnitPeriod period = problem.wear[u].since_pm(last_pm, t);
  return problem.usable(problem.bin(m, t), capacity_of(problem.instance, machine, t, {&period, 1}));
}

double lost_capacity(const Problem& problem, std::span<const Fix> fixes, int m, int t) {
  const Instance& instance = problem.instance;
  const std::vector<int>& routes = instance.machines[m].routes;
  double setups = 0;
  bool all_fixed = true;
  for (const int r : routes) {
    const Fix fix = fixes[r * problem.periods + t];
    if (fix == Fix::on) setups += instance.setup_load(instance.routes[r], t);
    all_fixed &= fix != Fix::free;
  }
  if (!all_fixed || problem.lots_round_themselves || !instance.whole_units) return setups;
  const std::optional<double> capacity = known_capacity(problem, fixes, m, t);
  if (!capacity || *capacity < setups) return setups;

  Series uses;
  for (const int r : routes) {
    if (fixes[r * problem.periods + t] != Fix::on) continue;
    const Route& route = instance.routes[r];
    uses.push_back(route.capacity_use * instance.products[route.product].lot_multiple.value_or(1));
  }
  const double grain = uses.empty() ? 0 : common_grain(uses[0], uses);
  if (grain == 0) return setups;
  return std::max(setups, *capacity - grain * whole_steps(padded(*capacity) - setups, grain));
}

}  // namespace

bool can_lose_capacity(const Problem& problem) {
  const std::vector<Route>& routes = problem.instance.routes;
  return !problem.lots_round_themselves ||
         std::any_of(routes.begin(), routes.end(),
                     [](const Route& route) { return route.setup_time > 0; });
}

void subtract_lost_capacity(const Problem& problem, std::span<const Fix> fixes,
                            std::span<double> limits) {
  for (int m = 0; m < problem.machines; ++m) {
    for (int t = 0; t < problem.periods; ++t) {
      limits[problem.bin(m, t)] -= lost_capacity(problem, fixes, m, t);
    }
  }
}

}  // namespace lotmaint
