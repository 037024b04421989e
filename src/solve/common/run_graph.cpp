#include "solve/common/run_graph.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace lotmaint {
namespace {

bool enter_lightest_path(const RunGraph& graph, const Series& weights, Actions& actions) {
  const Series to_sink = distances(graph, weights).to_sink;
  if (to_sink.front() == infinity) return false;
  int node = 0;
  for (int r = 0; r < count_of(graph.runs); ++r) {
    const Run& run = graph.runs[r];
    if (run.tail != node || weights[r] + to_sink[run.head] > to_sink[node]) continue;
    enter_run(graph, run, actions);
    node = run.head;
  }
  return true;
}

bool within_pm_limits(const RunGraph& graph, const Actions& actions) {
  return std::all_of(graph.units.begin(), graph.units.end(), [&](const GraphUnit& own) {
    return !own.max_pm || pm_count(actions[own.unit]) <= *own.max_pm;
  });
}

}  // namespace

Distances distances(const RunGraph& graph, const Series& weights) {
  Distances result{Series(graph.nodes, infinity), Series(graph.nodes, infinity)};
  result.from_source.front() = 0;
  result.to_sink.back() = 0;
  const std::size_t count = graph.runs.size();
  for (std::size_t r = 0; r < count; ++r) {
    const Run& run = graph.runs[r];
    double& reached = result.from_source[run.head];
    reached = std::min(reached, result.from_source[run.tail] + weights[r]);
  }
  for (std::size_t r = count; r-- > 0;) {
    const Run& run = graph.runs[r];
    double& left = result.to_sink[run.tail];
    left = std::min(left, weights[r] + result.to_sink[run.head]);
  }
  return result;
}

Series run_costs(const RunGraph& graph) {
  Series costs(graph.runs.size());
  for (int r = 0; r < count_of(costs); ++r) costs[r] = graph.runs[r].cost;
  return costs;
}

Series run_supplies(const RunGraph& graph, std::span<const double> weights) {
  Series sums(graph.runs.size());
  for (int r = 0; r < count_of(sums); ++r) {
    const Run& run = graph.runs[r];
    const bool continues = r > 0 && run.continues(graph.runs[r - 1]);
    if (continues) sums[r] = sums[r - 1];
    for (int t = continues ? graph.runs[r - 1].end : run.start; t < run.end; ++t) {
      sums[r] += graph.supply(run, t) * (weights.empty() ? 1 : weights[t]);
    }
  }
  return sums;
}

Series run_pm_counts(const RunGraph& graph) {
  Series counts(graph.runs.size());
  for (int place = 0; place < count_of(graph.units); ++place) {
    for (int r = 0; graph.units[place].max_pm && r < count_of(counts); ++r) {
      counts[r] += action_in(graph.runs[r].acts, place) == full_pm ? 1 : 0;
    }
  }
  return counts;
}

double least_cost(const RunGraph& graph) { return distances(graph, run_costs(graph)).shortest(); }

void keep_paths_within(RunGraph& graph, const Series& weights, double limit) {
  const Distances distance = distances(graph, weights);
  std::size_t kept = 0;
  for (std::size_t r = 0; r < graph.runs.size(); ++r) {
    const double weight = distance.through(graph.runs[r], weights[r]);
    if (weight <= limit && weight < infinity) graph.runs[kept++] = graph.runs[r];
  }
  graph.runs.resize(kept);
}

void enter_run(const RunGraph& graph, const Run& run, Actions& actions) {
  for (int place = 0; place < count_of(graph.units); ++place) {
    Schedule& schedule = actions[graph.units[place].unit];
    std::fill(schedule.begin() + run.start, schedule.begin() + run.end, no_action);
    schedule[run.start] = action_in(run.acts, place);
  }
}

bool enter_light_path(const RunGraph& graph, const Series& weights, Actions& actions) {
  if (!enter_lightest_path(graph, weights, actions)) return false;
  if (within_pm_limits(graph, actions)) return true;

  // Charge a toll on each PM, and look for the least toll that leaves few enough.
  const Series counts = run_pm_counts(graph);
  Series tolled(weights.size());
  const auto enter_with_toll = [&](double exponent) {
    const double toll = std::exp2(exponent);
    for (int r = 0; r < count_of(tolled); ++r) tolled[r] = weights[r] + toll * counts[r];
    enter_lightest_path(graph, tolled, actions);
  };
  double low = -20;
  double high = 80;
  for (int step = 0; step < 12; ++step) {
    const double exponent = (low + high) / 2;
    enter_with_toll(exponent);
    (within_pm_limits(graph, actions) ? high : low) = exponent;
  }
  enter_with_toll(high);
  // A worn-out unit's costs can pass any toll.
  if (!within_pm_limits(graph, actions)) enter_with_toll(900);
  return true;
}

}  // namespace lotmaint
