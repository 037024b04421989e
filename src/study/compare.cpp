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

// With no lots yet. Its status stays `unknown` unless its actions break a rule.
IntervalRow row_of(const Instance& instance, const std::vector<Wear>& wear, double interval) {
  IntervalRow row{interval};
  for (const Unit& unit : instance.units) {
    row.actions.push_back(cyclical_schedule(instance, unit, interval));
  }
  const Evaluation idle{price_actions(instance, wear, row.actions), {row.actions}};
  row.maintenance = idle.cost.maintenance();
  row.result.status = idle.feasible() ? Status::unknown : Status::infeasible;
  row.result.message = idle.feasible()
                           ? "The time limit came before this interval's lots were planned."
                           : explain(instance, idle, idle.violations[0]).message;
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

void compare_intervals(const Instance& instance, const Options& options, const Host& host,
                       const std::function<void(const IntervalRow&)>& on_row) {
  const Series intervals = all_intervals(instance);
  const std::vector<Wear> wear = wear_of(instance);
  const Host quiet{.pause = host.pause};
  Watch watch(infinity, host.pause);
  Options own = options;
  own.policy = Policy::integrated;
  double solving = 0;
  for (int done = 0; done < count_of(intervals) && !watch.expired(); ++done) {
    IntervalRow row = row_of(instance, wear, intervals[done]);
    // Even a row with no lots takes time to make and to hand over, and the caller longer to read.
    const int rows_left = count_of(intervals) - done;
    const double kept = done > 0 ? 3 * (watch.elapsed() - solving) / done * rows_left : 0;
    own.time_limit = (options.time_limit - watch.elapsed() - kept) / rows_left;
    if (row.result.status == Status::unknown && (own.time_limit > 0 || done == 0)) {
      const double start = watch.elapsed();
      row.result = solve_with(instance, row.actions, own, quiet);
      solving += watch.elapsed() - start;
    }
    on_row(row);
  }
}

}  // namespace lotmaint
