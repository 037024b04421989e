#include "model/wear.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstring>

#include "model/poisson.hpp"

namespace lotmaint {

UnitPeriod period_with(const Instance& instance, const Unit& unit, int t, Action action,
                       Failures failures) {
  UnitPeriod period{.action = action,
                    .failures = failures.expected,
                    .repair_cost = unit.repair_cost[t] * failures.expected};
  double standstill = 0;
  if (action == full_pm) {
    standstill = unit.pm_time;
    period.action_cost = unit.pm_cost[t];
  } else if (action != no_action) {
    standstill = unit.services[action - first_service].time;
    period.action_cost = unit.services[action - first_service].cost[t];
  }
  const double time = instance.running_time(instance.machines[unit.machine], t);
  period.uptime = std::max(0.0, time - standstill - unit.repair_time * failures.planned);
  return period;
}

double age_after(const Unit& unit, Action action, double age) {
  if (action == no_action) return age;
  return action == full_pm ? 0 : age * unit.services[action - first_service].age_kept;
}

Wear::Wear(const Instance& instance, const Unit& unit)
    : instance_(instance),
      unit_(unit),
      machine_(instance.machines[unit.machine]),
      known_(std::bit_ceil(8U * instance.period_count())) {
  if (machine_.running_time.empty()) return;
  clock_.push_back(0);
  for (const double time : machine_.running_time) clock_.push_back(clock_.back() + time);
}

double Wear::time_between(int from, int to) const {
  return clock_.empty() ? (to - from) * instance_.period_length : clock_[to] - clock_[from];
}

Failures Wear::with_confidence(double expected) const {
  const bool raises = instance_.confidence && expected < infinity;
  return {expected, raises ? Poisson(expected).quantile(*instance_.confidence) : expected};
}

Failures Wear::failures(double age, double span) const {
  if (span == 0) return {};
  const double key = age + span * 0.318309886;
  std::uint64_t bits = 0;
  std::memcpy(&bits, &key, sizeof key);
  Known& known = known_[(bits * 0x9E3779B97F4A7C15U >> 40U) & (known_.size() - 1)];
  if (known.age != age || known.span != span) {
    known = {age, span, with_confidence(expected_failures(unit_.lifetime, age, span))};
  }
  return known.failures;
}

UnitPeriod Wear::at(int t, Action action, double age) const {
  UnitPeriod period =
      period_with(instance_, unit_, t, action, failures(age, instance_.running_time(machine_, t)));
  period.age = age;
  return period;
}

UnitPeriod Wear::at_best(int t, Action action, double youngest, double oldest) const {
  if (youngest == oldest || only_wears(unit_.lifetime)) return at(t, action, youngest);
  // Whatever its age, the unit passes through this stretch.
  const double shared = std::max(0.0, youngest + instance_.running_time(machine_, t) - oldest);
  UnitPeriod period = period_with(instance_, unit_, t, action, failures(oldest, shared));
  period.age = youngest;
  return period;
}

UnitPeriod Wear::since_pm(int last_pm, int t) const {
  if (last_pm == no_pm_yet)
    return at(t, no_action, unit_.initial_age.value_or(0) + time_between(0, t));
  return at(t, last_pm == t ? full_pm : no_action, time_between(last_pm, t));
}

std::vector<UnitPeriod> Wear::under(const Schedule& schedule) const {
  std::vector<UnitPeriod> periods(schedule.size());
  int last_action = 0;
  double age_then = unit_.initial_age.value_or(0);
  for (int t = 0; t < instance_.period_count(); ++t) {
    if (schedule[t] != no_action) {
      age_then = age_after(unit_, schedule[t], age_then + time_between(last_action, t));
      last_action = t;
    }
    periods[t] = at(t, schedule[t], age_then + time_between(last_action, t));
  }
  return periods;
}

double Wear::most_failures() const {
  double most = 0;
  for (int t = 0; t < instance_.period_count(); ++t) {
    for (const int last_pm : {no_pm_yet, 0}) {
      const double failures = since_pm(last_pm, t).failures;
      if (std::isnan(failures)) return infinity;
      most = std::max(most, failures);
    }
  }
  return most;
}

bool Wear::pm_can_help() const {
  const double length = instance_.period_length;
  double fewest_when_younger = infinity;
  for (int t = 0; t < instance_.period_count(); ++t) {
    const double since_pm = failures(t * length, length).expected;
    fewest_when_younger = std::min(fewest_when_younger, since_pm);
    const double since_start =
        failures(unit_.initial_age.value_or(0) + t * length, length).expected;
    if (std::max(since_pm, since_start) > fewest_when_younger * (1 + tie_tolerance)) return true;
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
