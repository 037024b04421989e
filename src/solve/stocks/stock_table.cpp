#include "solve/stocks/stock_table.hpp"

#include <algorithm>
#include <utility>

namespace lotmaint {
namespace {

constexpr double most_outlook_cells = 6e6;
constexpr double most_grid_cells = 6e5;  // So that a stop is heard soon.

Outlook outlook_of(const Problem& problem, int p, std::span<const double> prices) {
  return p < problem.products ? Outlook(problem, p, prices) : Outlook(problem.periods);
}

}  // namespace

bool StockTable::suits(const Problem& problem) {
  if (problem.products < 1 || problem.products > 2 || problem.graphs.size() != 1) return false;
  const RunGraph& graph = problem.graphs[0];
  const bool has_other_rows = problem.crews_bind || problem.limits_maintenance ||
                              greatest(run_pm_counts(graph)) > 0 || problem.instance.has_overtime();
  double levels = 0;
  for (const Series& demand : problem.net_demand) levels += sum(demand) + 1;
  return problem.instance.whole_units && problem.lot_method == LotMethod::flow && !has_other_rows &&
         graph.exact_costs && graph.exact_supplies &&
         levels * problem.periods <= most_outlook_cells;
}

// A lone product takes the second place, whose levels lie together.
StockTable::StockTable(Search& search, std::span<const double> prices, std::size_t memory)
    : search_(search),
      problem_(search.problem),
      graph_(problem_.graphs[0]),
      prices_(prices.begin(), prices.begin() + problem_.periods),
      outlooks_{outlook_of(problem_, 1, prices_), outlook_of(problem_, 0, prices_)},
      nodes_(graph_.nodes),
      memory_left_(memory) {
  Series lengths = run_supplies(graph_, prices_);
  for (int r = 0; r < count_of(lengths); ++r) {
    lengths[r] = search.goal.maintenance_weight * graph_.runs[r].cost - lengths[r];
  }
  to_sink_ = distances(graph_, lengths).to_sink;
  nodes_[0] = {{{0, 0}, {1, 1}, {problem_.stock_cost}}, {-1}};
  for (int p = 0; p < problem_.products; ++p) {
    const Route& route = problem_.instance.routes[p];
    const double levels = outlooks_[1 - p].top;
    size_ += levels * (greatest(route.unit_cost) + greatest(prices_) * route.capacity_use);
  }
}

Making StockTable::making_in(int t, double capacity) const {
  Making making;
  double loads = 0;
  for (int p = 0; p < problem_.products; ++p) {
    const Route& route = problem_.instance.routes[p];
    const double load = problem_.instance.setup_load(route, t);
    making.setup_cost[1 - p] = route.setup_cost[t];
    making.unit_cost[1 - p] = route.unit_cost[t];
    making.most_alone[1 - p] =
        std::min(outlooks_[1 - p].top, units_within(problem_, capacity, load));
    loads += load;
  }
  if (problem_.products == 2) {
    making.most_together =
        std::min(outlooks_[0].top + outlooks_[1].top, units_within(problem_, capacity, loads));
  }
  return making;
}

// What is left to pay for the machine after period t, in the runs that continue `first_run`.
double StockTable::machine_rest(int first_run, int t) const {
  const std::vector<Run>& runs = graph_.runs;
  double least = infinity;
  double earned = 0;
  int priced = t + 1;
  for (int r = first_run; r < count_of(runs) && (r == first_run || runs[r].continues(runs[r - 1]));
       ++r) {
    const Run& run = runs[r];
    if (run.end <= t) continue;
    for (; priced < run.end; ++priced) earned += prices_[priced] * graph_.supply(run, priced);
    least =
        std::min(least, search_.goal.maintenance_weight * run.cost - earned + to_sink_[run.head]);
  }
  return least;
}

LevelGrid StockTable::through_period(const LevelGrid& before, int first_run, int t) {
  const Making making = making_in(t, graph_.supply(graph_.runs[first_run], t));
  gives_up_ |= search_.watch.expired() || 1.0 * (before.count[0] + making.most_alone[0]) *
                                                  (before.count[1] + making.most_alone[1]) >
                                              most_grid_cells;
  if (before.empty() || gives_up_) return {};
  LevelGrid grid = after_making(before, making, {outlooks_[0].top, outlooks_[1].top});
  work_ += count_of(grid.cells) / (problem_.products == 2 ? 2 : 4);

  const double limit = search_.objective() * (1 + tie_tolerance) + 10 * cancellation * size_ -
                       machine_rest(first_run, t);
  Series stock_costs(grid.count[1]);
  for (int i = 0; i < grid.count[1]; ++i)
    stock_costs[i] = outlooks_[1].stock_cost(t, grid.first[1] + i);
  LevelPair first{INT32_MAX, INT32_MAX};
  LevelPair last{-1, -1};
  for (int row = grid.first[0], cell = 0; row < grid.first[0] + grid.count[0]; ++row) {
    const double stock_cost = outlooks_[0].stock_cost(t, row);
    const double row_limit = limit - outlooks_[0].rest(t, row);
    for (int i = 0; i < grid.count[1]; ++i, ++cell) {
      const int column = grid.first[1] + i;
      double& cost = grid.cells[cell] += stock_cost + stock_costs[i];
      if (!(cost + outlooks_[1].rest(t, column) < row_limit)) continue;
      first = {std::min(first[0], row), std::min(first[1], column)};
      last = {row, std::max(last[1], column)};
    }
  }
  if (last[0] < 0) return {};
  return grid.over(first, {last[0] + 1 - first[0], last[1] + 1 - first[1]});
}

void StockTable::arrive(const LevelGrid& costs, int r) {
  if (costs.empty()) return;
  Arrivals& known = nodes_[graph_.runs[r].head];
  LevelPair first = costs.first;
  LevelPair count = costs.count;
  for (const int p : {0, 1}) {
    if (known.costs.empty()) break;
    first[p] = std::min(costs.first[p], known.costs.first[p]);
    count[p] =
        std::max(costs.first[p] + costs.count[p], known.costs.first[p] + known.costs.count[p]) -
        first[p];
  }
  const std::size_t growth = (sizeof(double) + sizeof(int)) *
                             (std::size_t{1} * count[0] * count[1] - known.costs.cells.size());
  gives_up_ |= growth > memory_left_;
  if (gives_up_) return;
  memory_left_ -= growth;

  Arrivals both{known.costs.over(first, count), std::vector<int>(count[0] * count[1])};
  for (int row = 0; row < known.costs.count[0]; ++row) {
    std::copy_n(
        &known.runs[row * known.costs.count[1]], known.costs.count[1],
        &both.runs[both.costs.index_of({known.costs.first[0] + row, known.costs.first[1]})]);
  }
  const double upkeep = search_.goal.maintenance_weight * graph_.runs[r].cost;
  for (int row = 0, cell = 0; row < costs.count[0]; ++row) {
    int own = both.costs.index_of({costs.first[0] + row, costs.first[1]});
    for (int column = 0; column < costs.count[1]; ++column, ++cell, ++own) {
      if (costs.cells[cell] + upkeep >= both.costs.cells[own]) continue;
      both.costs.cells[own] = costs.cells[cell] + upkeep;
      both.runs[own] = r;
    }
  }
  known = std::move(both);
}

// Follows the runs that begin like this one, and returns the next.
int StockTable::follow(int first) {
  const std::vector<Run>& runs = graph_.runs;
  LevelGrid grid = nodes_[runs[first].tail].costs;
  int t = runs[first].start;
  int r = first;
  do {
    for (; t < runs[r].end && !grid.empty(); ++t) grid = through_period(grid, first, t);
    arrive(grid, r);
  } while (++r < count_of(runs) && runs[r].continues(runs[r - 1]));
  return r;
}

void StockTable::solve(double most_work) {
  for (int r = 0; r < count_of(graph_.runs) && !gives_up_;) {
    // The first periods say little of the rest, so they get the benefit of the doubt.
    const int periods_done = graph_.runs[r].start + 2;
    r = follow(r);
    const double pace = static_cast<double>(work_) / periods_done;
    gives_up_ |= pace * (problem_.periods - periods_done) > most_work;
  }
  if (!gives_up_) finish();
}

// Enters the lots that end the run at these levels, and returns the levels at its start.
LevelPair StockTable::trace_run(int r, LevelPair levels, Lots& lots) {
  const Run& run = graph_.runs[r];
  std::vector<LevelGrid> grids{nodes_[run.tail].costs};
  for (int t = run.start; t + 1 < run.end; ++t) grids.push_back(through_period(grids.back(), r, t));
  for (int t = run.end - 1; t >= run.start; --t) {
    const LevelGrid& before = grids[t - run.start];
    const Making making = making_in(t, graph_.supply(run, t));
    double least = infinity;
    LevelPair best{};
    for (LevelPair lot{}; lot[0] <= making.most_alone[0]; ++lot[0]) {
      for (lot[1] = 0; lot[1] <= making.most_alone[1]; ++lot[1]) {
        const double cost =
            before.at({levels[0] - lot[0], levels[1] - lot[1]}) + making.cost_of(lot);
        if (cost >= least) continue;
        least = cost;
        best = lot;
      }
    }
    for (int p = 0; p < problem_.products; ++p) lots[p][t] = best[1 - p];
    levels = {levels[0] - best[0], levels[1] - best[1]};
  }
  return levels;
}

void StockTable::finish() {
  const LevelGrid& ends = nodes_.back().costs;
  // The best plan itself is never dropped, so only rounding could leave no state.
  if (ends.empty()) return;
  const int cell =
      static_cast<int>(std::min_element(ends.cells.begin(), ends.cells.end()) - ends.cells.begin());
  LevelPair levels{ends.first[0] + cell / ends.count[1], ends.first[1] + cell % ends.count[1]};
  Plan plan{problem_.no_actions(), problem_.no_lots()};
  for (int node = graph_.nodes - 1; node > 0;) {
    const Arrivals& arrivals = nodes_[node];
    if (gives_up_ || arrivals.costs.at(levels) == infinity) return;
    const int r = arrivals.runs[arrivals.costs.index_of(levels)];
    enter_run(graph_, graph_.runs[r], plan.actions);
    levels = trace_run(r, levels, plan.lots);
    node = graph_.runs[r].tail;
  }
  if (gives_up_) return;
  search_.taken.stock_table = true;
  search_.offer(std::move(plan));
  search_.raise_bound_up_to_best(ends.cells[cell] -
                                 sum_error * (size_ + problem_.periods * ends.cells[cell]));
}

}  // namespace lotmaint
