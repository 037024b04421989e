#include "support/brute_force.hpp"
#include "support/dice.hpp"

namespace lotmaint::testing {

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

}  // namespace lotmaint::testing
