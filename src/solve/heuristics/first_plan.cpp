#include "solve/heuristics/first_plan.hpp"

#include <algorithm>
#include <utility>

#include "solve/blocks/decisions.hpp"
#include "solve/blocks/lot_network.hpp"
#include "solve/heuristics/roster.hpp"
#include "solve/lots/lots.hpp"
#include "solve/lots/replan.hpp"
#include "solve/lots/squeeze.hpp"

namespace lotmaint {
namespace {

// Fills in each product's best lots with no limit on capacity, and returns their cost.
double unlimited_lots(const Problem& problem, Lots& lots) {
  const Series prices(problem.bins());
  Series amounts(problem.routes * problem.periods);
  Path path;
  double cost = problem.stock_cost;
  for (int p = 0; p < problem.products; ++p) {
    LotNetwork network(problem, p);
    cost += network.shortest_path(prices, Fixes(std::vector(network.decisions, Fix::free)), path);
    const int first = problem.instance.products[p].routes[0] * problem.periods;
    for (const Step step : path) network.add_amount(step, 1, std::span(amounts).subspan(first));
  }
  lots = lots_at(problem, amounts);
  return cost;
}

Lots lot_for_lot(const Problem& problem) {
  Lots lots = problem.no_lots();
  for (int p = 0; p < problem.products; ++p) {
    lots[problem.instance.products[p].routes[0]] = problem.net_demand[p];
  }
  return lots;
}

Series lack_of_capacity(const RunGraph& graph) {
  Series weights = run_supplies(graph);
  for (double& weight : weights) weight = -weight;
  return weights;
}

void offer_squeezed(Search& search, const Actions& actions, const Lots& wanted) {
  const Problem& problem = search.problem;
  Series room = problem.usable_under(evaluate_upkeep(problem.instance, problem.wear, actions));
  Lots lots = squeeze_lots(problem, room, wanted);
  if (problem.lot_method == LotMethod::levels) {
    // The first plan must come even after a stop.
    Watch unlimited(infinity);
    return Replanner(search).offer_near(actions, lots, search.best() ? search.watch : unlimited);
  }
  if (search.offer({actions, std::move(lots)}) < infinity) return;
  double overtime = 0;
  for (int bin = 0; bin < problem.bins(); ++bin) {
    room[bin] += problem.usable_overtime(bin);
    overtime += problem.usable_overtime(bin);
  }
  if (overtime > 0) search.offer({actions, squeeze_lots(problem, room, wanted)});
}

}  // namespace

void find_first_plan(Search& search) {
  const Problem& problem = search.problem;
  Lots unlimited;
  search.raise_bound(unlimited_lots(problem, unlimited) +
                     search.goal.maintenance_weight * problem.least_maintenance);
  // With rules each try is slow, so the first plan will do.
  const auto is_enough = [&] { return problem.lot_method == LotMethod::levels && search.best(); };
  for (const auto weigh : {run_costs, lack_of_capacity}) {
    const std::optional<Actions> actions =
        is_enough() ? std::nullopt : light_actions(problem, weigh);
    if (!actions) continue;
    offer_squeezed(search, *actions, unlimited);
    if (!is_enough()) offer_squeezed(search, *actions, lot_for_lot(problem));
  }
}

void plan_by_prices(Search& search, std::span<const double> prices) {
  const Problem& problem = search.problem;
  const auto weigh = [&](const RunGraph& graph) {
    Series weights = run_supplies(graph, prices.subspan(problem.bin(graph.machine, 0)));
    for (int r = 0; r < count_of(weights); ++r) {
      const Run& run = graph.runs[r];
      // The crews' rows follow the bins'.
      const double crew = problem.crews_bind ? prices[problem.bins() + run.start] : 0;
      weights[r] = search.goal.maintenance_weight * run.cost - weights[r] +
                   crew * crews_for(problem.instance, graph, run);
    }
    return weights;
  };
  const std::optional<Actions> actions = light_actions(problem, weigh);
  if (!actions) return;
  const int before = search.improvements();
  Replanner(search).offer_at(*actions, prices, search.watch);
  if (search.improvements() > before && problem.lot_method != LotMethod::levels)
    offer_setups_of(search, *actions, search.best()->plan);
}

void start_from(Search& search, const Plan& plan) {
  const Problem& problem = search.problem;
  search.offer(plan);
  std::optional<Actions> actions = plan.actions;
  if (!problem.admits(*actions, evaluate_upkeep(problem.instance, problem.wear, *actions))) {
    actions = light_actions(problem, run_costs);
  }
  if (!actions) return;
  const bool has_lots = std::any_of(plan.lots.begin(), plan.lots.end(),
                                    [](const Series& lots) { return greatest(lots) > 0; });
  offer_squeezed(search, *actions, has_lots ? plan.lots : lot_for_lot(problem));
  if (!has_lots || problem.lot_method == LotMethod::levels) return;
  offer_setups_of(search, *actions, plan);
}

}  // namespace lotmaint
