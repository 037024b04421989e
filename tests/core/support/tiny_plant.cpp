#include "support/tiny_plant.hpp"

#include <nlohmann/json.hpp>

#include "support/dice.hpp"
#include "support/instances.hpp"

namespace lotmaint::testing {
namespace {

using Json = nlohmann::json;

class Maker {
 public:
  Maker(unsigned seed, Features features)
      : dice_(seed), features_(features), periods_(features.components ? 2 + dice_.below(2) : 3) {}

  Json plant() {
    Json plant;
    plant["machines"].push_back(machine(features_.components));
    if (!features_.components || dice_.one_in(3)) {
      plant["machines"].push_back(dice_.one_in(4) && !features_.components ? plant["machines"][0]
                                                                           : machine(false));
    }
    if (dice_.one_in(2)) plant["crews"] = series({0, 1, 1, 1, 2});
    if (dice_.one_in(5)) plant["final_backlog"] = "forbidden";
    if (features_.rules && dice_.one_in(4)) plant["confidence"] = dice_.pick({0.5, 0.9});
    for (int p = 0; p < 2; ++p) plant["products"].push_back(product(count_of(plant["machines"])));
    return plant;
  }

 private:
  Series series(const Series& choices) { return dice_.series(periods_, choices); }
  Series costs() { return series({0, 1, 2, 5, 12}); }

  void add_wear(Json& unit) {
    unit["pm_cost"] = costs();
    unit["repair_cost"] = costs();
    unit["pm_time"] = dice_.pick({0, 0.2});
    unit["repair_time"] = dice_.pick({0, 0.1, 0.3});
    unit["lifetime"] =
        dice_.one_in(4)
            ? Json{{"distribution", "table"}, {"failures", {1.5, 0.2, 0.4, 2}}}
            : Json{{"distribution", "weibull"}, {"shape", dice_.pick({0.7, 2, 3})}, {"scale", 2}};
    if (!dice_.one_in(3)) unit["initial_age"] = dice_.pick({0, 1, 2.5});
    if (dice_.one_in(5)) unit["max_age"] = dice_.pick({1, 2, 3});
    if (dice_.one_in(6)) unit["max_pm"] = 1;
    if (dice_.one_in(6)) unit["pm_forbidden"] = {2};
    if (features_.services && dice_.one_in(2)) {
      unit["services"].push_back({{"cost", series({0, 1, 2})},
                                  {"time", dice_.pick({0, 0.1})},
                                  {"age_kept", dice_.pick({0.3, 0.5})}});
    }
  }

  Json machine(bool has_components) {
    Json machine{{"rate", series({2, 3, 4, 4})}};
    if (dice_.one_in(3)) machine["running_time"] = series({0, 0.5, 1, 1});
    if (features_.services && dice_.one_in(2)) machine["stop_cost"] = costs();
    if (features_.rules && dice_.one_in(2)) {
      machine["overtime_limit"] = series({0, 0.3, 0.5});
      machine["overtime_cost"] = series({0, 4, 30});
    }
    if (!has_components) add_wear(machine);
    for (int count = has_components ? 2 + dice_.below(2) : 0; count > 0; --count) {
      Json& part = machine["components"].emplace_back();
      add_wear(part);
      if (dice_.one_in(2)) part["stage"] = "shared";
      if (dice_.one_in(2)) part["rate"] = dice_.pick({1.5, 3});
    }
    return machine;
  }

  Json product(int machines) {
    Json product{{"demand", series({0, 1, 2, 3})},
                 {"holding_cost", costs()},
                 {"setup_cost", costs()},
                 {"unit_cost", costs()}};
    if (!dice_.one_in(5)) product["backorder_cost"] = series({2, 8, 30});
    if (dice_.one_in(4)) product["initial_inventory"] = 2;
    if (dice_.one_in(4)) product["capacity_use"] = 1.5;
    if (dice_.one_in(4)) product["setup_time"] = 0.1;
    for (int m = 0; m < machines; ++m) {
      if (m > 0 && dice_.one_in(4)) continue;
      Json& route = product["routes"].emplace_back(Json{{"machine", std::to_string(m + 1)}});
      if (dice_.one_in(2)) route["setup_cost"] = costs();
      if (dice_.one_in(8)) route["capacity_use"] = 2;
      if (features_.rules && dice_.one_in(3)) route["min_lot"] = dice_.pick({2, 3});
    }
    if (!features_.rules) return product;
    if (dice_.one_in(2)) product["safety_stock"] = series({0, 1, 2});
    if (!dice_.one_in(4)) product["shortfall_cost"] = costs();
    if (dice_.one_in(4)) product["initial_backlog"] = 1;
    if (dice_.one_in(3)) product["lot_multiple"] = 2;
    return product;
  }

  Dice dice_;
  Features features_;
  int periods_;
};

}  // namespace

Instance tiny_plant(unsigned seed, Features features) {
  return instance_from(Maker(seed, features).plant().dump());
}

}  // namespace lotmaint::testing
