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
  max_pm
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
  std::vector<Violation> violations;

  bool feasible() const { return violations.empty(); }
};

struct Evaluation : Upkeep {
  Plan plan;
  std::vector<Series> used;       // By machine, then period.
  std::vector<Series> inventory;  // By product, then period.
  std::vector<Series> backorder;
};

Upkeep evaluate_upkeep(const Instance& instance, const std::vector<Wear>& wear,
                       const Actions& actions);

Evaluation evaluate(const Instance& instance, const std::vector<Wear>& wear, Plan plan);

// Of one unit alone.
std::vector<Violation> broken_pm_rules(const Instance& instance, int u, const Schedule& schedule);

}  // namespace lotmaint
