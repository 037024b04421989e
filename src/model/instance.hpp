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
#include "model/plan.hpp"
#include "model/rounding.hpp"

namespace lotmaint {

enum class PmRule : std::uint8_t { free, required, forbidden };

struct Service : ServiceFields {
  std::string name;
};

// A machine without components, or a component.
struct Unit : UnitFields {
  std::string name;
  int machine = 0;
  ComponentFields part;
  int stage = 0;  // Among its machine's, from 0.
  Lifetime lifetime;
  std::vector<PmRule> pm_rules;  // Without an initial age, the first is `required`.
  std::vector<Service> services;

  bool allows(int t, Action action) const {
    return pm_rules[t] == PmRule::free ||
           action == (pm_rules[t] == PmRule::required ? full_pm : no_action);
  }
  // The PM and each service.
  Action action_kinds() const { return static_cast<Action>(1 + services.size()); }
};

struct Machine : MachineFields {
  std::string name;
  bool has_components = false;
  std::vector<int> units;
  std::vector<int> routes;

  // The capacity that overtime can add in period t.
  double overtime_room(int t) const {
    return overtime_limit.empty() ? 0 : rate[t] * overtime_limit[t];
  }
  double stop_cost_in(int t) const { return stop_cost.empty() ? 0 : stop_cost[t]; }
};

struct Route : RouteFields {
  int product = 0;
  int machine = 0;
  std::vector<std::string_view> overrides;  // The fields that do not follow the product's.
};

struct Product : ProductFields {
  std::string name;
  RouteFields making;  // What its routes start from. The model reads only the routes.
  std::vector<int> routes;

  bool may_be_late() const { return !backorder_cost.empty(); }
  double safety_stock_in(int t) const { return safety_stock.empty() ? 0 : safety_stock[t]; }
};

inline Slot slot_of(Product& product, std::string_view name) {
  const Slot own = slot_of(static_cast<ProductFields&>(product), name);
  return own.exists() ? own : slot_of(product.making, name);
}

struct Instance : InstanceFields {
  int format = 1;
  bool lists_machines = false;  // In place of the short form for one.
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

  // Whether it is one machine without components, as all of format 1 is.
  bool is_single() const { return machines.size() == 1 && !machines[0].has_components; }

  bool has_overtime() const {
    return std::any_of(machines.begin(), machines.end(),
                       [](const Machine& machine) { return greatest(machine.overtime_limit) > 0; });
  }

  // These two keep the lists of indices in step.
  void add_unit(Unit unit);
  void add_route(Route route);

  // Its maintenance alone.
  Instance without_products() const;

  // Brings the routes in line with their products, once those have changed.
  void refresh_routes();

  // Whether the product's demand may still be open at the end of period t.
  bool may_owe(const Product& product, int t) const {
    return product.may_be_late() && (final_backlog_allowed || t + 1 < period_count());
  }

  // The least that stock less backlog may be at the end of period t.
  double least_position(const Product& product, int t) const {
    if (product.safety_stock_in(t) > 0 && product.shortfall_cost.empty())
      return product.safety_stock[t];
    return may_owe(product, t) ? -infinity : 0;
  }

  double running_time(const Machine& machine, int t) const {
    return machine.running_time.empty() ? period_length : machine.running_time[t];
  }

  // What the machine makes in its best period, if it never stands still.
  double size_of(const Machine& machine) const { return greatest(machine.rate) * period_length; }
  double allowance_of(const Machine& machine) const {
    return capacity_allowance(size_of(machine), whole_units);
  }

  // The capacity that one setup takes in period t.
  double setup_load(const Route& route, int t) const {
    return machines[route.machine].rate[t] * route.setup_time;
  }
};

}  // namespace lotmaint
