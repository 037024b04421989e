// What a unit's age means for a period: its failures, and the time that they leave it.
#pragma once

#include <vector>

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace lotmaint {

// Stands for the period of the last PM, where there has been none.
constexpr int no_pm_yet = -1;

struct Failures {
  double expected = 0;
  double planned = 0;  // Those that capacity is planned for, which `confidence` can raise.
};

struct UnitPeriod {
  Action action = no_action;
  double age = 0;  // At its start, after the action.
  double failures = 0;
  double uptime = 0;
  double action_cost = 0;
  double repair_cost = 0;

  double cost() const { return action_cost + repair_cost; }
};

// Period t of a unit that gets this action and has this many failures. It leaves the age at 0.
UnitPeriod period_with(const Instance& instance, const Unit& unit, int t, Action action,
                       Failures failures);

double age_after(const Unit& unit, Action action, double age);

class Wear {
 public:
  Wear(const Instance& instance, const Unit& unit);

  // Period t, at this age after the action.
  UnitPeriod at(int t, Action action, double age) const;

  // No age from `youngest` to `oldest` gives a cheaper period, or one with more uptime.
  UnitPeriod at_best(int t, Action action, double youngest, double oldest) const;

  // Period t, when the last action was a PM at the start of period `last_pm`.
  UnitPeriod since_pm(int last_pm, int t) const;

  std::vector<UnitPeriod> under(const Schedule& schedule) const;

  // The time that it runs from the start of one period to the start of another.
  double time_between(int from, int to) const;

  // The most failures that any period can have; infinite where the hazard overflows.
  double most_failures() const;

  // Whether a PM can lower the rate of failures in any later period.
  bool pm_can_help() const;

 private:
  struct Known {
    double age = -1;
    double span = 0;
    Failures failures;
  };

  Failures with_confidence(double expected) const;
  Failures failures(double age, double span) const;

  const Instance& instance_;
  const Unit& unit_;
  const Machine& machine_;
  Series clock_;  // The running time before each period. Empty where all periods are full.
  // Ages recur, and the hazard is slow to work out.
  mutable std::vector<Known> known_;
};

// One for each unit.
std::vector<Wear> wear_of(const Instance& instance);

}  // namespace lotmaint
