// The one place that prices a plan and checks it, whoever made it.
#pragma once

#include <optional>
#include <vector>

#include "model/ledger.hpp"

namespace lotmaint {

enum class Rule {
  capacity,
  late,
  final_backlog,
  whole_units,
  first_pm,
  pm_required,
  pm_forbidden,
  max_pm,
  max_age,
  crews,
  route,
  min_lot,
  lot_multiple,
  safety_stock
};

struct Violation {
  Rule rule;
  std::optional<int> period;
  std::optional<int> product;
  std::optional<int> machine;
  std::optional<int> unit;
  std::optional<int> route;
};

// What the actions alone bring about.
struct Upkeep {
  Cost cost;
  std::vector<std::vector<UnitPeriod>> units;  // By unit, then period.
  std::vector<Series> capacity;                // By machine, then period.
  Series crews;                                // In use, by period.
  std::vector<Violation> violations;

  bool feasible() const { return violations.empty(); }
};

struct Evaluation : Upkeep {
  Plan plan;
  std::vector<Series> used;  // By machine, then period.
  std::vector<Series> overtime;
  std::vector<Series> inventory;  // By product, then period.
  std::vector<Series> backorder;
  std::vector<Series> shortfall;
};

// Without the capacities, which take most of the time where machines have components.
Upkeep price_actions(const Instance& instance, const std::vector<Wear>& wear,
                     const Actions& actions);

Upkeep evaluate_upkeep(const Instance& instance, const std::vector<Wear>& wear,
                       const Actions& actions);

Evaluation evaluate(const Instance& instance, const std::vector<Wear>& wear, Plan plan);

// Of one unit alone.
std::vector<Violation> broken_unit_rules(const Instance& instance, int u,
                                         std::span<const UnitPeriod> periods);

// Whether a unit that starts period t at this age ends it too old.
bool passes_max_age(const Instance& instance, const Unit& unit, int t, double age);

// The opening PM of a unit with no initial age stands for its being new.
inline bool takes_crew(const Unit& unit, int t, Action action) {
  return action != no_action && (t > 0 || action != full_pm || unit.initial_age);
}

}  // namespace lotmaint
