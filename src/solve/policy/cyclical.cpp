#include "solve/policy/cyclical.hpp"

#include <algorithm>
#include <cmath>

namespace lotmaint {
namespace {

// In whole periods. The nudge lets an age of 0.3 reach three periods of 0.1.
double periods_of_age(const Instance& instance, const Unit& unit) {
  return std::floor(unit.initial_age.value_or(0) / instance.period_length + tie_tolerance);
}

}  // namespace

Schedule cyclical_schedule(const Instance& instance, const Unit& unit, double interval) {
  const double periods = instance.period_count();
  const double wait = unit.initial_age ? interval - periods_of_age(instance, unit) : 0;
  const auto step = static_cast<int>(std::min(interval, periods));
  Schedule schedule(instance.period_count());
  for (auto t = static_cast<int>(std::clamp(wait, 0.0, periods)); t < periods; t += step) {
    schedule[t] = full_pm;
  }
  return schedule;
}

Series distinct_intervals(const Instance& instance, const Unit& unit) {
  const int periods = instance.period_count();
  const double age = periods_of_age(instance, unit);
  // Intervals that the unit has reached at the start. From `periods` on, they give one schedule.
  const double reached = unit.initial_age ? std::min<double>(age, periods) : periods;
  Series intervals;
  for (int interval = 1; interval <= reached; ++interval) intervals.push_back(interval);
  for (int wait = 1; unit.initial_age && wait <= periods; ++wait) intervals.push_back(age + wait);
  return intervals;
}

bool is_cyclical(const Instance& instance, const Unit& unit, const Schedule& schedule) {
  // The first PMs leave only one interval to try.
  const auto first = std::find(schedule.begin(), schedule.end(), full_pm);
  const double interval =
      first != schedule.begin()
          ? periods_of_age(instance, unit) + static_cast<double>(first - schedule.begin())
          : static_cast<double>(std::find(first + 1, schedule.end(), full_pm) - first);
  return schedule == cyclical_schedule(instance, unit, interval);
}

}  // namespace lotmaint
