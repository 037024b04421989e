#include "model/wear.hpp"

#include <algorithm>
#include <cmath>

namespace lotmaint {
namespace {

Series failures_from(const Instance& instance, const Unit& unit, double age) {
  Series failures(instance.period_count());
  const double length = instance.period_length;
  for (int t = 0; t < instance.period_count(); ++t) {
    failures[t] = expected_failures(unit.lifetime, age + t * length, length);
  }
  return failures;
}

}  // namespace

UnitPeriod period_with(const Instance& instance, const Unit& unit, int t, Action action,
                       double failures) {
  const bool pm = action == full_pm;
  const double uptime =
      instance.period_length - (pm ? unit.pm_time : 0) - unit.repair_time * failures;
  return {.failures = failures,
          .uptime = std::max(0.0, uptime),
          .action_cost = pm ? unit.pm_cost[t] : 0,
          .repair_cost = unit.repair_cost[t] * failures};
}

Wear::Wear(const Instance& instance, const Unit& unit)
    : instance_(instance),
      unit_(unit),
      failures_since_pm_(failures_from(instance, unit, 0)),
      failures_before_first_pm_(unit.initial_age ? failures_from(instance, unit, *unit.initial_age)
                                                 : failures_since_pm_) {}

UnitPeriod Wear::since_pm(int last_pm, int t) const {
  const bool is_first_run = last_pm == no_pm_yet;
  UnitPeriod period =
      period_with(instance_, unit_, t, last_pm == t ? full_pm : no_action,
                  is_first_run ? failures_before_first_pm_[t] : failures_since_pm_[t - last_pm]);
  period.age = is_first_run ? unit_.initial_age.value_or(0) + t * instance_.period_length
                            : (t - last_pm) * instance_.period_length;
  return period;
}

std::vector<UnitPeriod> Wear::under(const Schedule& schedule) const {
  std::vector<UnitPeriod> periods(schedule.size());
  int last_pm = no_pm_yet;
  for (int t = 0; t < instance_.period_count(); ++t) {
    if (schedule[t] == full_pm) last_pm = t;
    periods[t] = since_pm(last_pm, t);
  }
  return periods;
}

double Wear::most_failures() const {
  double most = 0;
  for (const Series* series : {&failures_since_pm_, &failures_before_first_pm_}) {
    for (const double failures : *series) {
      if (std::isnan(failures)) return infinity;
      most = std::max(most, failures);
    }
  }
  return most;
}

bool Wear::pm_can_help() const {
  double fewest_when_younger = failures_since_pm_[0];
  for (int t = 0; t < instance_.period_count(); ++t) {
    fewest_when_younger = std::min(fewest_when_younger, failures_since_pm_[t]);
    const double older = std::max(failures_since_pm_[t], failures_before_first_pm_[t]);
    if (older > fewest_when_younger * (1 + 1e-9)) return true;
  }
  return false;
}

std::vector<Wear> wear_of(const Instance& instance) {
  std::vector<Wear> wear;
  wear.reserve(instance.units.size());
  for (const Unit& unit : instance.units) wear.emplace_back(instance, unit);
  return wear;
}

}  // namespace lotmaint
