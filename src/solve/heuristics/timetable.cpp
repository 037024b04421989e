#include "solve/heuristics/timetable.hpp"

#include <algorithm>

#include "model/capacity.hpp"
#include "solve/presolve/schedules.hpp"

namespace lotmaint {
namespace {

constexpr int most_passes = 3;
constexpr int steps_in_pass = 40'000;  // Of all the units' beams together.
constexpr int work_of_step = 10;

// What the other units do in one period, as one unit sees it.
struct Surroundings {
  double stop_cost = 0;  // 0 where the machine stops anyway.
  bool has_crew = true;
  double uptime_worth = 0;
};

class Timetable {
 public:
  Timetable(const Search& search, std::span<const double> prices, Actions& actions)
      : problem_(search.problem),
        instance_(problem_.instance),
        // Among equal lots, less maintenance is never worse.
        weight_(std::max(search.goal.maintenance_weight, tie_tolerance)),
        prices_(prices),
        actions_(actions) {
    for (int u = 0; u < instance_.unit_count(); ++u)
      periods_.push_back(problem_.wear[u].under(actions[u]));
  }

  // Returns whether its schedule changed.
  bool reschedule(int u) {
    const Unit& unit = instance_.units[u];
    std::vector<Surroundings> around(problem_.periods);
    for (int t = 0; t < problem_.periods; ++t) around[t] = surroundings(u, t);
    const auto cost_of = [&](int t, const UnitPeriod& period) {
      work += work_of_step;
      if (!around[t].has_crew && takes_crew(unit, t, period.action)) return infinity;
      const double stop = period.action != no_action ? around[t].stop_cost : 0;
      return weight_ * (period.cost() + stop) - around[t].uptime_worth * period.uptime;
    };
    const int steps = instance_.unit_count() * problem_.periods * (1 + unit.action_kinds());
    const ScheduleBeam beam(problem_, u, std::clamp(steps_in_pass / steps, 4, 100), cost_of);

    // A beam can miss what the unit has already.
    double own_cost = broken_unit_rules(instance_, u, periods_[u]).empty() ? 0 : infinity;
    for (int t = 0; t < problem_.periods; ++t) own_cost += cost_of(t, periods_[u][t]);
    if (own_cost < infinity) own_cost = rounded_down(own_cost, tie_tolerance);
    const std::optional<Schedule> found = beam.cheapest();
    if (!found || beam.least_cost() >= own_cost) return false;
    actions_[u] = *found;
    periods_[u] = problem_.wear[u].under(*found);
    return true;
  }

  std::int64_t work = 0;

 private:
  Surroundings surroundings(int u, int t) const {
    const int m = instance_.units[u].machine;
    const Machine& machine = instance_.machines[m];
    Surroundings around{machine.stop_cost_in(t)};
    int crews = 0;
    for (int other = 0; other < instance_.unit_count(); ++other) {
      if (other == u || actions_[other][t] == no_action) continue;
      crews += takes_crew(instance_.units[other], t, actions_[other][t]) ? 1 : 0;
      if (instance_.units[other].machine == m) around.stop_cost = 0;
    }
    around.has_crew = instance_.crews.empty() || crews < instance_.crews[t];

    const double time = instance_.running_time(machine, t);
    const double price = prices_.empty() ? 0 : prices_[problem_.bin(m, t)];
    if (price <= 0 || time == 0) return around;
    // Capacity is linear in one unit's uptime.
    const auto capacity_at = [&](double uptime) {
      std::vector<UnitPeriod> units;
      for (const int own : machine.units)
        units.push_back(own == u ? UnitPeriod{.uptime = uptime} : periods_[own][t]);
      return capacity_of(instance_, machine, t, units);
    };
    around.uptime_worth = price * (capacity_at(time) - capacity_at(0)) / time;
    return around;
  }

  const Problem& problem_;
  const Instance& instance_;
  double weight_;
  std::span<const double> prices_;
  Actions& actions_;
  std::vector<std::vector<UnitPeriod>> periods_;  // By unit, under `actions_`.
};

}  // namespace

bool needs_timetable(const Problem& problem) {
  return !problem.is_exact() && is_unrestricted(problem.scope.policy) &&
         problem.scope.most_maintenance == infinity;
}

std::int64_t improve_timetable(const Search& search, std::span<const double> prices,
                               Actions& actions) {
  Timetable timetable(search, prices, actions);
  const int units = count_of(actions);
  for (int turn = 0, settled = 0; turn < most_passes * units && settled < units; ++turn) {
    if (search.watch.expired()) break;
    settled = timetable.reschedule(turn % units) ? 1 : settled + 1;
  }
  return timetable.work;
}

}  // namespace lotmaint
