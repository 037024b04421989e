// What a unit's age means for a period: its failures, and the time that they leave it.
#pragma once

#include <vector>

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace lotmaint {

// Stands for the period of the last PM, where there has been none.
constexpr int no_pm_yet = -1;

struct UnitPeriod {
  double age = 0;  // At its start, after the action.
  double failures = 0;
  double uptime = 0;
  double action_cost = 0;
  double repair_cost = 0;

  double cost() const { return action_cost + repair_cost; }
};

// Period t of a unit that gets this action and has this many failures. It leaves the age at 0.
UnitPeriod period_with(const Instance& instance, const Unit& unit, int t, Action action,
                       double failures);

class Wear {
 public:
  Wear(const Instance& instance, const Unit& unit);

  // Period t, when the last action was a PM at the start of period `last_pm`.
  UnitPeriod since_pm(int last_pm, int t) const;

  std::vector<UnitPeriod> under(const Schedule& schedule) const;

  // The most failures that any period can have; infinite where the hazard overflows.
  double most_failures() const;

  // Whether a PM can lower the failures of any later period.
  bool pm_can_help() const;

 private:
  const Instance& instance_;
  const Unit& unit_;
  Series failures_since_pm_;
  Series failures_before_first_pm_;
};

// One for each unit.
std::vector<Wear> wear_of(const Instance& instance);

}  // namespace lotmaint
