#include "support/typed_plant.hpp"

#include <cmath>
#include <string>

namespace lotmaint::testing {
namespace {

class Maker {
 public:
  Maker(Dice& dice, const PlantShape& shape)
      : dice_(dice),
        shape_(shape),
        periods_(shape.periods[0] +
                 dice.below(1 + within({0, shape.periods[1] - shape.periods[0]}))),
        is_whole_(dice.one_in(2)),
        has_rules_(dice.one_in(2)),
        loses_time_(!dice.one_in(4)),
        rate_(dice.pick({10, 15, 37.5, 74, 255})) {}

  Json plant() {
    Json plant{{"period_length", 1}, {"whole_units", is_whole_}};
    plant["machines"].push_back(shape_.components[1] == 0
                                    ? plain_machine("M1", within(shape_.services))
                                    : machine_of_components());
    if (dice_.one_in(5))
      plant["machines"].push_back(
          plain_machine("M2", dice_.below(1 + std::min(1, shape_.services[1]))));
    if (dice_.one_in(6)) plant["crews"] = 1 + dice_.below(4);
    if (dice_.one_in(3)) plant["final_backlog"] = "forbidden";
    if (dice_.one_in(12)) plant["confidence"] = 0.8;
    const int products = 1 + dice_.below(1 + dice_.below(3));
    for (int p = 0; p < products; ++p) plant["products"].push_back(product(p, products));
    return plant;
  }

 private:
  int within(std::array<int, 2> range) { return range[0] + dice_.below(1 + range[1] - range[0]); }
  double between(double low, double high) { return low + (high - low) * dice_.below(1001) / 1000; }
  double typed(double units) const {
    return is_whole_ ? std::round(units) : std::round(units * 10) / 10;
  }
  Json cost(double low, double high) {
    const double mean = std::round(between(low, high));
    return dice_.one_in(5) ? Json(dice_.series(periods_, {0, mean / 2, mean, mean, 2 * mean}))
                           : Json(mean);
  }

  Json lifetime() {
    switch (dice_.below(10)) {
      case 0:
        return {{"distribution", "table"}, {"failures", dice_.series(6, {0, 0.1, 0.5, 1.7, 3})}};
      case 1:
        return {{"distribution", "table"}, {"failures", {0, 0.2, 1, 3}}};
      case 2:
        return {{"distribution", "lognormal"}, {"mu", 1.2}, {"sigma", dice_.pick({0.3, 0.8})}};
      default:
        return {{"distribution", "weibull"},
                {"shape", dice_.pick({0.8, 1.5, 2, 2.5, 3})},
                {"scale", dice_.pick({2.5, 4, 6, 12})}};
    }
  }

  Json unit(const std::string& name) {
    Json unit{{"name", name},
              {"pm_cost", cost(5, 50)},
              {"repair_cost", cost(3, 15)},
              {"pm_time", loses_time_ ? dice_.pick({0, 0.01, 0.03, 0.06, 0.06, 0.7}) : 0},
              {"repair_time", loses_time_ ? dice_.pick({0, 0.005, 0.01, 0.03}) : 0},
              {"lifetime", lifetime()}};
    // A cheap PM that takes longer than the repairs which it saves.
    if (loses_time_ && dice_.one_in(8)) {
      unit.update({{"pm_cost", 2}, {"pm_time", 0.7}, {"repair_cost", 60}, {"repair_time", 0.2}});
    }
    if (!dice_.one_in(3)) unit["initial_age"] = dice_.pick({0, 1, 3.5});
    if (dice_.one_in(12)) unit["max_age"] = dice_.pick({4, 6.5, 9});
    if (dice_.one_in(15)) unit["max_pm"] = 2 + dice_.below(periods_ / 3);
    if (dice_.one_in(12))
      unit[dice_.one_in(2) ? "pm_forbidden" : "pm_required"] = {2 + dice_.below(periods_ - 1)};
    return unit;
  }

  void add_service(Json& unit) {
    Json& services = unit["services"];
    services.push_back({{"name", "S" + std::to_string(services.size() + 1)},
                        {"cost", cost(1, 25)},
                        {"time", loses_time_ ? dice_.pick({0, 0.009, 0.02}) : 0},
                        {"age_kept", dice_.pick({0.3, 0.5, 0.75, 0.9})}});
  }

  Json with_calendar(Json machine) {
    machine["rate"] = rate_;
    if (dice_.one_in(8))
      machine["rate"] = dice_.series(periods_, {rate_, rate_, rate_, 1.5 * rate_, 0});
    if (dice_.one_in(8)) machine["running_time"] = dice_.series(periods_, {1, 1, 1, 1, 0.8, 0.5});
    if (!dice_.one_in(3)) machine["stop_cost"] = cost(5, 150);
    if (dice_.one_in(5)) {
      machine["overtime_limit"] = dice_.pick({0.1, 0.25});
      machine["overtime_cost"] = cost(20, 200);
    }
    return machine;
  }

  Json plain_machine(const std::string& name, int services) {
    Json machine = unit(name);
    for (; services > 0; --services) add_service(machine);
    return with_calendar(machine);
  }

  Json machine_of_components() {
    Json components;
    for (int count = within(shape_.components), i = 0; i < count; ++i) {
      Json& part = components.emplace_back(unit("C" + std::to_string(i + 1)));
      if (i >= 2 || dice_.one_in(2)) continue;
      part["stage"] = "pair";
      part["rate"] = rate_ * dice_.pick({0.8, 1, 1});
    }
    const int serviced = 1 + dice_.below(2);
    for (int count = within(shape_.services); count > 0; --count)
      add_service(components[components.size() - 1 - dice_.below(serviced)]);
    return with_calendar({{"name", "M1"}, {"components", components}});
  }

  Json product(int p, int products) {
    const double use = dice_.pick({1, 1, 1, 0.5, 3, 0.7});
    const double fill = rate_ / use / products;
    const double mean = fill * dice_.pick({0.3, 0.5, 0.7, 0.85});
    Series demand(periods_);
    for (double& units : demand) units = dice_.one_in(8) ? 0 : typed(mean * between(0.6, 1.4));
    // Three periods make it exactly, if no time is lost.
    if (dice_.one_in(4)) {
      const int t = 2 + dice_.below(periods_ - 2);
      demand[t - 2] = demand[t - 1] = 0;
      demand[t] = typed(3 * fill);
    }
    Json product{{"name", "P" + std::to_string(p + 1)},
                 {"demand", demand},
                 {"capacity_use", use},
                 {"holding_cost", cost(1, 5)},
                 {"setup_cost", dice_.one_in(4) ? Json(0) : cost(mean / 2, 6 * mean)},
                 {"unit_cost", cost(0, 4)}};
    if (!dice_.one_in(3)) product["backorder_cost"] = cost(8, 40);
    if (dice_.one_in(5)) product["setup_time"] = dice_.pick({0.02, 0.1});
    if (!dice_.one_in(3)) {
      const int covered = dice_.one_in(4) ? periods_ : 1 + dice_.below(2);
      product["initial_inventory"] =
          typed(std::accumulate(demand.begin(), demand.begin() + covered, 0.0));
    }
    if (has_rules_) add_rules(product, mean);
    return product;
  }

  void add_rules(Json& product, double mean) {
    if (dice_.one_in(2)) product["min_lot"] = typed(mean * between(0.3, 1.1));
    if (dice_.one_in(5))
      product["lot_multiple"] = is_whole_ ? dice_.pick({2, 3}) : dice_.pick({0.1, 0.7});
    if (dice_.one_in(8)) product["initial_backlog"] = typed(mean / 4);
    if (!dice_.one_in(3)) return;
    product["safety_stock"] = typed(mean * between(0.1, 0.4));
    if (dice_.one_in(2)) product["shortfall_cost"] = cost(3, 12);
  }

  Dice& dice_;
  PlantShape shape_;
  int periods_;
  bool is_whole_;
  bool has_rules_;
  bool loses_time_;
  double rate_;
};

}  // namespace

Json typed_plant(Dice& dice, const PlantShape& shape) { return Maker(dice, shape).plant(); }

}  // namespace lotmaint::testing
