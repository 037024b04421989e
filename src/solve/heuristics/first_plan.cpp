#include "solve/heuristics/first_plan.hpp"

#include <algorithm>
#include <utility>

#include "solve/blocks/decisions.hpp"
#include "solve/blocks/lot_network.hpp"
#include "solve/heuristics/roster.hpp"
#include "solve/heuristics/simple_actions.hpp"
#include "solve/heuristics/timetable.hpp"
#include "solve/lots/lots.hpp"
#include "solve/lots/replan.hpp"
#include "solve/lots/squeeze.hpp"

namespace lotmaint {
namespace {

// Fills in each product's best lots with no limit on capacity, and returns their cost. That is a
// bound, since capacity and the lot rules only forbid plans, and shortfall and overtime only add.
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

// By run: the actions in its periods that differ from these.
Series changes_to(const RunGraph& graph, const Actions& actions) {
  Series changes(graph.runs.size());
  for (int r = 0; r < count_of(changes); ++r) {
    const Run& run = graph.runs[r];
    const bool continues = r > 0 && run.continues(graph.runs[r - 1]);
    if (continues) changes[r] = changes[r - 1];
    for (int t = continues ? graph.runs[r - 1].end : run.start; t < run.end; ++t) {
      for (int place = 0; place < count_of(graph.units); ++place) {
        const Action own = t == run.start ? action_in(run.acts, place) : no_action;
        changes[r] += own != actions[graph.units[place].unit][t] ? 1 : 0;
      }
    }
  }
  return changes;
}

// Lots near `wanted`. They ignore the lot rules.
Plan squeezed(const Problem& problem, const Actions& actions, const Upkeep& upkeep,
              const Lots& wanted, bool with_overtime) {
  Series room = problem.usable_under(upkeep);
  for (int bin = 0; with_overtime && bin < problem.bins(); ++bin)
    room[bin] += problem.usable_overtime(bin);
  return {actions, squeeze_lots(problem, std::move(room), wanted)};
}

void offer_squeezed(Search& search, const Actions& actions, const Lots& wanted) {
  const Problem& problem = search.problem;
  const Upkeep upkeep = evaluate_upkeep(problem.instance, problem.wear, actions);
  if (!problem.admits(actions, upkeep)) return;
  const Plan plan = squeezed(problem, actions, upkeep, wanted, false);
  if (search.offer(plan) == infinity && problem.instance.has_overtime())
    search.offer(squeezed(problem, actions, upkeep, wanted, true));
  if (problem.lot_method != LotMethod::levels) return;
  // The first plan must come even after a stop.
  Watch unlimited(infinity);
  Replanner(search).offer_near(actions, plan.lots, search.best() ? search.watch : unlimited);
}

// What the actions may cost with good lots: those that leave demand unserved come last.
std::pair<bool, double> promise_of(const Search& search, const Actions& actions,
                                   const Lots& wanted) {
  const Problem& problem = search.problem;
  const Upkeep upkeep = evaluate_upkeep(problem.instance, problem.wear, actions);
  if (!problem.admits(actions, upkeep)) return {true, infinity};
  const Evaluation quick =
      evaluate(problem.instance, problem.wear, squeezed(problem, actions, upkeep, wanted, true));
  const auto is_late = [](const Violation& broken) {
    return broken.rule == Rule::late || broken.rule == Rule::final_backlog;
  };
  return {std::any_of(quick.violations.begin(), quick.violations.end(), is_late),
          search.goal.objective(quick.cost)};
}

// Lots under rules are slow to plan, so only the most promising actions get them.
void offer_best_of(Search& search, const std::vector<Actions>& candidates, const Lots& unlimited) {
  const bool has_rules = search.problem.lot_method == LotMethod::levels;
  std::vector<std::pair<std::pair<bool, double>, int>> ranking(candidates.size());
  for (int i = 0; i < count_of(candidates); ++i) {
    ranking[i].second = i;
    if (has_rules) ranking[i].first = promise_of(search, candidates[i], unlimited);
  }
  std::sort(ranking.begin(), ranking.end());
  const Lots each_period = lot_for_lot(search.problem);
  for (int tries = 0; const auto& ranked : ranking) {
    if (++tries > 2 && search.watch.expired()) return;
    for (const Lots* wanted : {&unlimited, &each_period}) {
      offer_squeezed(search, candidates[ranked.second], *wanted);
      if (has_rules && search.best()) return;
      if (tries > 2 && search.best()) break;
    }
  }
}

// The actions that the rules and the scope allow, with the fewest changes to these.
std::optional<Actions> repaired(const Search& search, Actions actions) {
  const Problem& problem = search.problem;
  if (problem.admits(actions)) return actions;
  std::optional<Actions> nearest =
      light_actions(problem, [&](const RunGraph& graph) { return changes_to(graph, actions); });
  if (nearest && problem.admits(*nearest)) return nearest;
  if (!needs_timetable(problem)) return light_actions(problem, run_costs);
  improve_timetable(search, {}, actions);
  return actions;
}

}  // namespace

void find_first_plan(Search& search) {
  const Problem& problem = search.problem;
  Lots unlimited;
  const double production = unlimited_lots(problem, unlimited);
  search.raise_plain_bound(production);
  search.raise_bound(production + search.goal.maintenance_weight * problem.least_maintenance);
  const bool has_start = search.best() && problem.lot_method == LotMethod::levels;
  if (!has_start) offer_best_of(search, simple_actions(search), unlimited);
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
  const bool goes_on_from_best = search.best() && needs_timetable(problem);
  std::optional<Actions> actions =
      goes_on_from_best ? search.best()->plan.actions : light_actions(problem, weigh);
  if (actions && needs_timetable(problem)) improve_timetable(search, prices, *actions);
  if (search.best() && !(actions && problem.admits(*actions)))
    actions = search.best()->plan.actions;
  if (!actions) return;
  const int before = search.improvements();
  Replanner(search).offer_at(*actions, prices, search.watch);
  if (search.improvements() > before && problem.lot_method != LotMethod::levels)
    offer_setups_of(search, *actions, search.best()->plan);
}

void start_from(Search& search, const Plan& plan) {
  const Problem& problem = search.problem;
  search.offer(plan);
  const std::optional<Actions> actions = repaired(search, plan.actions);
  if (!actions) return;
  const bool has_lots = std::any_of(plan.lots.begin(), plan.lots.end(),
                                    [](const Series& lots) { return greatest(lots) > 0; });
  if (has_lots) offer_squeezed(search, *actions, plan.lots);
  if (has_lots && problem.lot_method != LotMethod::levels) offer_setups_of(search, *actions, plan);
  if (!search.best()) offer_squeezed(search, *actions, lot_for_lot(problem));
}

}  // namespace lotmaint
