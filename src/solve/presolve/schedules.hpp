// Cheap schedules of one unit, by a beam search over its true ages. A relaxed graph can promise
// what no schedule gives, while each of these is real.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "solve/presolve/problem.hpp"

namespace lotmaint {

class ScheduleBeam {
 public:
  // Infinite where the period's action is not on offer.
  using PeriodCost = std::function<double(int t, const UnitPeriod& period)>;

  // It keeps the unit's rules, and about `width` ages a period.
  ScheduleBeam(const Problem& problem, int u, int width, const PeriodCost& cost_of);

  std::optional<Schedule> cheapest() const;
  double least_cost() const;  // Infinite if it found none.

  // Of those that end period t at this age or younger, so far. Only for a unit with no `max_pm`,
  // whose hazard never falls.
  double least_cost_within(int t, double age) const;

 private:
  struct Label {
    double age = 0;  // At the period's end.
    double cost = 0;
    int pms = 0;  // Where they are limited.
    int before = 0;
    Action action = no_action;
  };

  static void thin(std::vector<Label>& labels, int width, bool younger_is_better);
  int cheapest_label() const;

  std::vector<std::vector<Label>> layers_;  // The start, then each period. By PMs, then age.
};

}  // namespace lotmaint
