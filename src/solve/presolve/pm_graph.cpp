#include <algorithm>
#include <utility>

#include "solve/policy/cyclical.hpp"
#include "solve/presolve/shortcuts.hpp"
#include "solve/presolve/unit_graph.hpp"

namespace lotmaint {
namespace {

int most_runs(const Problem& problem) { return problem.periods * (problem.periods + 3) / 2; }

// Each period's cost and supply, for each last PM. It costs infinitely much past `max_age`.
struct Table {
  Table(const Problem& problem, const UnitTerms& terms) {
    costs.reserve(most_runs(problem));
    supplies.reserve(most_runs(problem));
    uptimes.reserve(most_runs(problem));
    for (int last_pm = no_pm_yet; last_pm < problem.periods; ++last_pm) {
      const int start = std::max(last_pm, 0);
      origins.push_back(count_of(costs) - start);
      for (int t = start; t < problem.periods; ++t) {
        const UnitPeriod period = problem.wear[terms.unit].since_pm(last_pm, t);
        const Unit& unit = problem.instance.units[terms.unit];
        const bool too_old = passes_max_age(problem.instance, unit, t, period.age);
        costs.push_back(too_old ? infinity : terms.cost(problem.instance, t, period));
        supplies.push_back(terms.supply(t, period.uptime));
        uptimes.push_back(terms.is_whole_machine ? supplies.back() : period.uptime);
      }
    }
  }

  int at(int last_pm, int t) const { return origins[last_pm + 1] + t; }

  // With no periods yet.
  Run run_from(int last_pm, int tail) const {
    const auto start = static_cast<std::int16_t>(std::max(last_pm, 0));
    return {tail, 0, at(last_pm, start), last_pm == no_pm_yet ? no_action : full_pm, start, start};
  }

  void extend(Run& run) const { run.cost += costs[run.supply + run.end++ - run.start]; }

  std::vector<int> origins;
  Series costs;
  Series supplies;
  // What the true capacity rises with. A component's supply is relaxed, and can hide lost uptime.
  Series uptimes;
};

// Follows a run as it grows, beside the same periods with one more PM among them.
class SplitRun {
 public:
  // `stops` is the unit's machine, if the table's costs leave its stops out.
  SplitRun(const Table& table, const Unit& unit, const Machine* stops, int last_pm)
      : table_(table), unit_(unit), stops_(stops), last_pm_(last_pm) {}

  // Adds period t. Returns whether the split run is cheaper, with as much capacity throughout.
  bool dominates_through(int t) {
    if (extra_pm_ != no_pm_yet && extend(t)) return true;
    const bool can_split = t > std::max(last_pm_, 0) && unit_.pm_rules[t] != PmRule::forbidden;
    extra_pm_ = t;
    // No other component need stop the machine in that period.
    saved_ = stops_ != nullptr ? -stops_->stop_cost_in(t) : 0;
    if (can_split && extend(t)) return true;
    extra_pm_ = no_pm_yet;
    return false;
  }

 private:
  bool extend(int t) {
    const int whole = table_.at(last_pm_, t);
    const int split = table_.at(extra_pm_, t);
    saved_ += table_.costs[whole] - table_.costs[split];
    return saved_ > 0 && table_.uptimes[split] >= table_.uptimes[whole];
  }

  const Table& table_;
  const Unit& unit_;
  const Machine* stops_;
  int last_pm_;
  int extra_pm_ = no_pm_yet;
  double saved_ = 0;
};

void add_all_runs(const Problem& problem, const UnitTerms& terms, const Table& table,
                  RunGraph& graph) {
  const Unit& unit = problem.instance.units[terms.unit];
  const Machine* stops =
      terms.is_whole_machine ? nullptr : &problem.instance.machines[unit.machine];
  const bool drops = may_drop_dominated_runs(problem, unit);
  graph.nodes = problem.periods + 1;
  if (!drops) graph.runs.reserve(most_runs(problem));
  for (int last_pm = no_pm_yet; last_pm < problem.periods; ++last_pm) {
    Run run = table.run_from(last_pm, std::max(last_pm, 0));
    const PmRule against = run.acts == full_pm ? PmRule::forbidden : PmRule::required;
    if (unit.pm_rules[run.start] == against) continue;
    SplitRun split(table, unit, stops, last_pm);
    for (int t = run.start; t < problem.periods; ++t) {
      if (t > run.start && unit.pm_rules[t] == PmRule::required) break;
      table.extend(run);
      if (run.cost == infinity) break;
      run.head = run.end;
      if (!drops || !split.dominates_through(t)) graph.runs.push_back(run);
    }
  }
  drop_dead_ends(graph);
}

// One chain of runs for each interval that keeps the unit's rules.
void add_cyclical_runs(const Problem& problem, int u, const Table& table, RunGraph& graph) {
  const Instance& instance = problem.instance;
  graph.units[0].max_pm.reset();
  int next_node = 1;
  for (const double interval : distinct_intervals(instance, instance.units[u])) {
    const Schedule schedule = cyclical_schedule(instance, instance.units[u], interval);
    if (!broken_unit_rules(instance, u, problem.wear[u].under(schedule)).empty()) continue;
    Run run = table.run_from(schedule[0] == full_pm ? 0 : no_pm_yet, 0);
    for (int t = 0; t < problem.periods; ++t) {
      if (t > 0 && schedule[t] == full_pm) {
        run.head = next_node++;
        graph.runs.push_back(run);
        run = table.run_from(t, run.head);
      }
      table.extend(run);
    }
    graph.runs.push_back(run);
  }
  graph.nodes = next_node + 1;
  for (Run& run : graph.runs) {
    if (run.end == problem.periods) run.head = next_node;
  }
  std::stable_partition(graph.runs.begin(), graph.runs.end(),
                        [](const Run& run) { return run.tail == 0; });
}

}  // namespace

RunGraph empty_graph(const Problem& problem, int u) {
  const Unit& unit = problem.instance.units[u];
  RunGraph graph{.machine = unit.machine, .units = {{u}}};
  if (unit.max_pm.value_or(infinity) < problem.periods) {
    graph.units[0].max_pm = static_cast<int>(*unit.max_pm);
  }
  return graph;
}

void drop_dead_ends(RunGraph& graph) {
  keep_paths_within(graph, run_pm_counts(graph), graph.units[0].max_pm.value_or(0));
}

RunGraph pm_graph(const Problem& problem, const UnitTerms& terms) {
  const int u = terms.unit;
  Table table(problem, terms);
  RunGraph graph = empty_graph(problem, u);
  if (problem.scope.policy == Policy::cyclical) {
    add_cyclical_runs(problem, u, table, graph);
  } else {
    add_all_runs(problem, terms, table, graph);
  }
  graph.supplies = std::move(table.supplies);
  return graph;
}

}  // namespace lotmaint
