// Schedules as paths. Between two actions, costs and capacities depend only on how the run began,
// so a run is an arc. This makes the model linear, and each policy a choice of graph.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "model/plan.hpp"

namespace lotmaint {

// The action of each of a graph's units, in three bits.
using Acts = std::uint32_t;

constexpr Action action_in(Acts acts, int place) { return (acts >> (3 * place)) & 7U; }
constexpr Acts acts_with(Action action, int place) { return Acts{action} << (3 * place); }

// The periods from `start` up to, not including, `end`. Only the first has actions.
struct Run {
  int tail = 0;
  int head = 0;
  int supply = 0;  // Where the graph holds the capacity of its first period.
  Acts acts = 0;
  std::int16_t start = 0;
  std::int16_t end = 0;
  double cost = 0;

  // Whether this is `other` made longer, so that a sum over its periods can go on from there.
  bool continues(const Run& other) const {
    return tail == other.tail && acts == other.acts && supply == other.supply && end >= other.end;
  }
};

struct GraphUnit {
  int unit = 0;
  std::optional<int> max_pm;  // Paths with more PMs are not schedules.
};

// Paths lead from node 0 to the last node. Arcs point to higher nodes, and are sorted by tail.
struct RunGraph {
  int machine = 0;
  std::vector<GraphUnit> units;
  int nodes = 2;
  std::vector<Run> runs;
  Series supplies;
  bool by_period = false;  // Each run is one period, and many share it.
  // Otherwise a path's costs may be too low, or its supplies too high.
  bool exact_costs = true;
  bool exact_supplies = true;

  double supply(const Run& run, int t) const { return supplies[run.supply + t - run.start]; }
};

// For each node, the least sum of `weights` from the source, and on to the sink.
struct Distances {
  Series from_source;
  Series to_sink;

  double shortest() const { return from_source.back(); }
  double through(const Run& run, double weight) const {
    return from_source[run.tail] + weight + to_sink[run.head];
  }
};
Distances distances(const RunGraph& graph, const Series& weights);

Series run_costs(const RunGraph& graph);
// Weighted by period, if weights are given.
Series run_supplies(const RunGraph& graph, std::span<const double> weights = {});
// Of the units whose PMs are limited.
Series run_pm_counts(const RunGraph& graph);

double least_cost(const RunGraph& graph);

// Keeps the runs that lie on a path whose weights add up to at most `limit`.
void keep_paths_within(RunGraph& graph, const Series& weights, double limit);

// Writes the run's actions into the schedules of the graph's units.
void enter_run(const RunGraph& graph, const Run& run, Actions& actions);

// Enters a path of low weight, within each `max_pm` if it can. Returns false if all paths weigh
// infinitely much.
bool enter_light_path(const RunGraph& graph, const Series& weights, Actions& actions);

}  // namespace lotmaint
