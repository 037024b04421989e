// The planning problem, validated. Periods count from 0, and every series has one entry for each.
//
// A plant has machines, a machine has units that age, and a product has a route to each machine
// that can make it. The plain numbers of each are in fields.hpp.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "model/fields.hpp"
#include "model/lifetime.hpp"

namespace lotmaint {

enum class PmRule : std::uint8_t { free, required, forbidden };

struct Unit : UnitFields {
  std::string name;
  int machine = 0;
  Lifetime lifetime;
  std::vector<PmRule> pm_rules;  // Without an initial age, the first is `required`.
};

struct Machine : MachineFields {
  std::string name;
  std::vector<int> units;
  std::vector<int> routes;
};

struct Route : RouteFields {
  int product = 0;
  int machine = 0;
};

struct Product : ProductFields {
  std::string name;
  RouteFields making;  // What its routes start from. The model reads only the routes.
  std::vector<int> routes;

  bool may_be_late() const { return !backorder_cost.empty(); }
};

inline Slot slot_of(Product& product, std::string_view name) {
  const Slot own = slot_of(static_cast<ProductFields&>(product), name);
  return own.exists() ? own : slot_of(product.making, name);
}

struct Instance : InstanceFields {
  std::vector<std::string> period_names;
  bool whole_units = true;
  bool final_backlog_allowed = true;
  std::vector<Machine> machines;
  std::vector<Unit> units;
  std::vector<Product> products;
  std::vector<Route> routes;  // Those of one product lie together.

  int period_count() const { return count_of(period_names); }
  int machine_count() const { return count_of(machines); }
  int unit_count() const { return count_of(units); }
  int product_count() const { return count_of(products); }
  int route_count() const { return count_of(routes); }

  // These two keep the lists of indices in step.
  void add_unit(Unit unit);
  void add_route(Route route);

  // Brings the routes in line with their products, once those have changed.
  void refresh_routes();

  // Whether the product's demand may still be open at the end of period t.
  bool may_owe(const Product& product, int t) const {
    return product.may_be_late() && (final_backlog_allowed || t + 1 < period_count());
  }

  // The capacity that one setup takes in period t.
  double setup_load(const Route& route, int t) const {
    return machines[route.machine].rate[t] * route.setup_time;
  }
};

}  // namespace lotmaint
