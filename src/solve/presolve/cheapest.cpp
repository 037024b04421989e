#include "solve/presolve/cheapest.hpp"

#include <algorithm>

#include "solve/policy/policy.hpp"

namespace lotmaint {
namespace {

// Where `max_pm` raises the least cost, whether a run is on a cheapest path depends on the PMs
// before it. So each node is split by that count.
class CountedPaths {
 public:
  explicit CountedPaths(const RunGraph& graph)
      : graph_(graph), layers_(*graph.units[0].max_pm + 1), sink_(state(graph.nodes - 1, 0)) {
    to_sink_.assign(sink_, infinity);
    to_sink_.resize(sink_ + layers_, 0);
    for (int r = count_of(graph.runs); r-- > 0;) {
      const Run& run = graph.runs[r];
      for (int pms = 0; pms < counts_before(run); ++pms) {
        double& left = to_sink_[state(run.tail, pms)];
        left = std::min(left, run.cost + to_sink_[head_of(run, pms)]);
      }
    }
  }

  double least_cost() const { return to_sink_[0]; }

  RunGraph paths_within(double limit) const {
    Series from_source(to_sink_.size(), infinity);
    from_source[0] = 0;
    RunGraph cheapest = graph_;
    cheapest.units[0].max_pm.reset();
    cheapest.nodes = sink_ + 1;
    cheapest.runs.clear();
    for (const Run& run : graph_.runs) {
      for (int pms = 0; pms < counts_before(run); ++pms) {
        const int head = head_of(run, pms);
        const double cost = from_source[state(run.tail, pms)] + run.cost;
        if (cost + to_sink_[head] > limit) continue;
        from_source[head] = std::min(from_source[head], cost);
        Run& copy = cheapest.runs.emplace_back(run);
        copy.tail = state(run.tail, pms);
        copy.head = std::min(head, sink_);
      }
    }
    std::stable_sort(cheapest.runs.begin(), cheapest.runs.end(),
                     [](const Run& a, const Run& b) { return a.tail < b.tail; });
    return cheapest;
  }

 private:
  static int pms_of(const Run& run) { return run.acts == full_pm ? 1 : 0; }
  int state(int node, int pms) const { return node * layers_ + pms; }
  int head_of(const Run& run, int pms) const { return state(run.head, pms + pms_of(run)); }
  int counts_before(const Run& run) const { return std::min(layers_ - pms_of(run), run.start + 1); }

  const RunGraph& graph_;
  int layers_;
  int sink_;
  Series to_sink_;
};

// Whether every cheapest path has too many PMs.
bool pm_limit_costs(RunGraph graph, double least) {
  keep_paths_within(graph, run_costs(graph), least * (1 + rounding));
  return distances(graph, run_pm_counts(graph)).shortest() > *graph.units[0].max_pm;
}

}  // namespace

double keep_cheapest_paths(std::vector<RunGraph>& graphs) {
  Series least;
  std::vector<bool> counted;
  for (const RunGraph& graph : graphs) {
    least.push_back(least_cost(graph));
    counted.push_back(graph.units[0].max_pm && pm_limit_costs(graph, least.back()));
    if (counted.back()) least.back() = CountedPaths(graph).least_cost();
  }
  const double tie = tie_tolerance * sum(least);
  for (int g = 0; g < count_of(graphs); ++g) {
    if (counted[g]) {
      graphs[g] = CountedPaths(graphs[g]).paths_within(least[g] + tie);
    } else {
      keep_paths_within(graphs[g], run_costs(graphs[g]), least[g] + tie);
    }
  }
  return sum(least) + tie;
}

}  // namespace lotmaint
