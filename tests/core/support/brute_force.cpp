#include "support/brute_force.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <limits>
#include <map>

#include "support/dice.hpp"

namespace lotmaint::testing {
namespace {

constexpr double none = std::numeric_limits<double>::infinity();

// The net stock of the two products, and the least cost of getting there.
using States = std::map<std::array<int, 2>, double>;

States next_period(const Instance& instance, const States& states, int t, double capacity) {
  States next;
  for (const auto& [stock, cost_so_far] : states) {
    constexpr int lots = 9;  // More than any capacity here holds.
    for (int both = 0; both < lots * lots; ++both) {
      std::array<int, 2> after = stock;
      double cost = cost_so_far;
      double load = 0;
      for (int p = 0; p < 2; ++p) {
        const Product& product = instance.products[p];
        const int lot = p == 0 ? both % lots : both / lots;
        if (lot > 0) {
          load += product.making.capacity_use * lot +
                  instance.machines[0].rate[t] * product.making.setup_time;
          cost += product.making.setup_cost[t] + product.making.unit_cost[t] * lot;
        }
        after[p] += lot - static_cast<int>(product.demand[t]);
        const bool must_deliver =
            product.backorder_cost.empty() ||
            (t + 1 == instance.period_count() && !instance.final_backlog_allowed);
        cost += after[p] >= 0  ? product.holding_cost[t] * after[p]
                : must_deliver ? none
                               : -product.backorder_cost[t] * after[p];
      }
      if (load > capacity + 1e-6 || cost == none) continue;
      double& best = next.try_emplace(after, cost).first->second;
      best = std::min(best, cost);
    }
  }
  return next;
}

struct Costs {
  double maintenance = 0;
  double production = none;
};

// Bit t of `pms` is the PM in period t.
Costs costs_under(const Instance& instance, unsigned pms) {
  const Unit& machine = instance.units[0];
  Costs costs;
  States states{{{static_cast<int>(instance.products[0].initial_inventory),
                  static_cast<int>(instance.products[1].initial_inventory)},
                 0}};
  double age = machine.initial_age.value_or(0);
  for (int t = 0; t < instance.period_count(); ++t, ++age) {
    const unsigned pm = (pms >> t) & 1U;
    if (pm == 1) age = 0;
    const double failures = expected_failures(machine.lifetime, age, 1);
    costs.maintenance += machine.pm_cost[t] * pm + machine.repair_cost[t] * failures;
    const double uptime = std::max(0.0, 1 - machine.pm_time * pm - machine.repair_time * failures);
    states = next_period(instance, states, t, instance.machines[0].rate[t] * uptime);
  }
  for (const auto& state : states) costs.production = std::min(costs.production, state.second);
  return costs;
}

bool allowed(const Unit& machine, unsigned pms) {
  for (std::size_t t = 0; t < machine.pm_rules.size(); ++t) {
    const bool pm = ((pms >> t) & 1U) == 1;
    if (machine.pm_rules[t] == (pm ? PmRule::forbidden : PmRule::required)) return false;
  }
  return std::popcount(pms) <= machine.max_pm.value_or(99);
}

bool is_cyclical(const Instance& instance, unsigned pms) {
  for (int interval = 1; interval < 20; ++interval) {
    unsigned plan = 0;
    double age = instance.units[0].initial_age.value_or(interval);
    for (int t = 0; t < instance.period_count(); ++t, ++age) {
      if (age < interval) continue;
      plan |= 1U << t;
      age = 0;
    }
    if (plan == pms) return true;
  }
  return false;
}

}  // namespace

Instance tiny_instance(unsigned seed) {
  Dice dice(seed);
  const int periods = 2 + dice.below(3);
  const auto series = [&](const Series& choices) { return dice.series(periods, choices); };
  const auto costs = [&] {
    return seed % 4 == 0 ? series({1e-3, 1, 1e4, 1e9}) : series({0, 1, 2, 5, 12});
  };

  Instance instance;
  instance.period_names.resize(periods);
  instance.final_backlog_allowed = dice.below(4) > 0;
  instance.machines.emplace_back().rate = series({0, 4, 5, 6, 6, 6});
  Unit machine;
  machine.pm_cost = costs();
  machine.repair_cost = costs();
  machine.pm_time = dice.pick({0, 0.2});
  machine.repair_time = dice.pick({0, 0.1, 0.3});
  machine.lifetime = Weibull{dice.pick({0.8, 1, 2, 3}), 2};
  for (int t = 0; t < periods; ++t) {
    machine.pm_rules.push_back(dice.below(6) > 0 ? PmRule::free
                                                 : static_cast<PmRule>(1 + dice.below(2)));
  }
  if (dice.below(2) == 0) machine.initial_age = dice.pick({0, 1, 2.5, 6});
  if (!machine.initial_age) machine.pm_rules[0] = PmRule::required;
  if (dice.below(3) == 0) {
    machine.max_pm =
        std::count(machine.pm_rules.begin(), machine.pm_rules.end(), PmRule::required) +
        dice.below(2);
  }
  instance.add_unit(machine);
  for (const char* name : {"A", "B"}) {
    Product& product = instance.products.emplace_back();
    product.name = name;
    product.demand = series({0, 1, 2, 3});
    product.holding_cost = costs();
    product.making.setup_cost = costs();
    product.making.unit_cost = costs();
    if (dice.below(4) > 0) product.backorder_cost = costs();
    product.initial_inventory = dice.pick({0, 0, 3});
    product.making.capacity_use = dice.pick({1, 1, 0.75, 1.5});
    product.making.setup_time = dice.pick({0, 0, 0.07});
    instance.add_route({product.making, instance.product_count() - 1});
  }
  return instance;
}

std::optional<double> brute_force(const Instance& instance, Policy policy) {
  const auto first_aim = [&](const Costs& costs) {
    if (policy == Policy::sequential) return costs.maintenance;
    return policy == Policy::production_first ? costs.production : 0;
  };
  std::vector<Costs> plans;
  double least_first = none;
  for (unsigned pms = 0; pms < 1U << instance.period_count(); ++pms) {
    if (!allowed(instance.units[0], pms)) continue;
    if (policy == Policy::cyclical && !is_cyclical(instance, pms)) continue;
    least_first = std::min(least_first, first_aim(plans.emplace_back(costs_under(instance, pms))));
  }
  double total = none;
  for (const Costs& costs : plans) {
    if (first_aim(costs) > least_first * (1 + 1e-9)) continue;
    total = std::min(total, costs.maintenance + costs.production);
  }
  return total < none ? std::optional(total) : std::nullopt;
}

}  // namespace lotmaint::testing
