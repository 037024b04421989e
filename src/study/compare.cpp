#include "study/compare.hpp"

#include <algorithm>
#include <utility>

#include "solve/policy/cyclical.hpp"
#include "study/policies.hpp"

namespace lotmaint {
namespace {

Series all_intervals(const Instance& instance) {
  Series intervals;
  for (const Unit& unit : instance.units) {
    for (const double interval : distinct_intervals(instance, unit)) intervals.push_back(interval);
  }
  std::sort(intervals.begin(), intervals.end());
  intervals.erase(std::unique(intervals.begin(), intervals.end()), intervals.end());
  return intervals;
}

IntervalRow solve_interval(const Instance& instance, const std::vector<Wear>& wear, double interval,
                           const Options& options, const Host& host) {
  IntervalRow row{interval};
  for (const Unit& unit : instance.units) {
    row.actions.push_back(cyclical_schedule(instance, unit, interval));
  }
  const Upkeep upkeep = evaluate_upkeep(instance, wear, row.actions);
  row.maintenance = upkeep.cost.maintenance();
  if (upkeep.feasible()) {
    row.result = solve_with(instance, row.actions, options, host);
    return row;
  }
  const Lots no_lots(instance.routes.size(), Series(instance.period_count()));
  const Evaluation idle = evaluate(instance, wear, {row.actions, no_lots});
  row.result.status = Status::infeasible;
  row.result.message = explain(instance, idle, upkeep.violations[0]).message;
  return row;
}

}  // namespace

Comparison compare(const Instance& instance, const Options& options, const Host& host,
                   const std::function<void(const Result&)>& on_result) {
  Comparison results;
  const auto result_of = [&](Policy policy) -> Result& {
    return results[static_cast<int>(policy)];
  };
  const auto solve_for = [&](Policy policy) {
    Options own = options;
    own.policy = policy;
    if (!own.start) own.start = plan_to_pass(results, policy);
    result_of(policy) = solve(instance, own, host);
    if (on_result) on_result(result_of(policy));
  };
  solve_for(options.policy);
  for (const Policy policy : all_policies) {
    if (policy != options.policy) solve_for(policy);
  }
  share_plans(results);
  return results;
}

std::vector<IntervalRow> compare_intervals(const Instance& instance, const Options& options,
                                           const Host& host,
                                           const std::function<void(const IntervalRow&)>& on_row) {
  const Series intervals = all_intervals(instance);
  const std::vector<Wear> wear = wear_of(instance);
  const Host quiet{.pause = host.pause};
  Watch watch(infinity, host.pause);
  Options own = options;
  own.policy = Policy::integrated;
  std::vector<IntervalRow> rows;
  for (const double interval : intervals) {
    if (watch.expired()) break;
    const auto rows_left = static_cast<double>(intervals.size() - rows.size());
    own.time_limit = (options.time_limit - watch.elapsed()) / rows_left;
    rows.push_back(solve_interval(instance, wear, interval, own, quiet));
    if (on_row) on_row(rows.back());
  }
  return rows;
}

}  // namespace lotmaint
