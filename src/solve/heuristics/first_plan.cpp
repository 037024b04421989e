#include "solve/heuristics/first_plan.hpp"

#include <utility>

#include "solve/blocks/decisions.hpp"
#include "solve/blocks/lot_network.hpp"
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
    cost += network.shortest_path(prices, std::vector(network.decisions, Fix::free), path);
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

}  // namespace

void find_first_plan(Search& search) {
  const Problem& problem = search.problem;
  const std::array<Lots, 2> wishes = [&] {
    Lots unlimited;
    search.raise_bound(unlimited_lots(problem, unlimited) +
                       search.goal.maintenance_weight * problem.least_maintenance);
    return std::array{std::move(unlimited), lot_for_lot(problem)};
  }();
  for (const auto weigh : {run_costs, lack_of_capacity}) {
    Actions actions = problem.no_actions();
    for (const RunGraph& graph : problem.graphs) enter_light_path(graph, weigh(graph), actions);
    const Series room =
        problem.usable_under(evaluate_upkeep(problem.instance, problem.wear, actions));
    for (const Lots& wanted : wishes) search.offer({actions, squeeze_lots(problem, room, wanted)});
  }
}

}  // namespace lotmaint
