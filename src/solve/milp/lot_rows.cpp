// The production half of the formulation.
#include <algorithm>
#include <cmath>

#include "solve/milp/draft.hpp"
#include "solve/presolve/grain.hpp"
#include "solve/presolve/shortcuts.hpp"

namespace lotmaint::milp {
namespace {

// Past this many shares, a general solver spends its time on the first relaxation.
constexpr double most_shares = 30'000;

void add_lots(Draft& draft, int r) {
  const Problem& problem = draft.problem;
  const Route& route = problem.instance.routes[r];
  const int p = route.product;
  const int m = draft.machine_index(route.machine);
  const double all_demand = most_worth_making(problem, p);
  for (int t = 0; t < problem.periods; ++t) {
    const int setup = draft.model.add({.name = named("setup", {p, m, t}),
                                       .cost = route.setup_cost[t],
                                       .upper = 1,
                                       .whole = true});
    const int lot = draft.model.add({.name = named("make", {p, m, t}), .cost = route.unit_cost[t]});
    draft.decisions[r * problem.periods + t] = setup;
    draft.lots.push_back(lot);
    const int bin = problem.bin(route.machine, t);
    const double setup_load = problem.instance.setup_load(route, t);
    draft.loads[bin].push_back({lot, route.capacity_use});
    draft.loads[bin].push_back({setup, setup_load});
    // Not the demand still to come: a late lot must be able to clear backlog.
    const double fits = std::max(0.0, draft.most_capacity[bin] - setup_load) / route.capacity_use;
    const double largest = std::min(all_demand, fits * (1 + sum_error));
    draft.model.require({named("lot", {p, m, t}), {{lot, 1}, {setup, -largest}}, Sense::at_most});
    if (route.min_lot > 0) {
      draft.model.require(
          {named("min_lot", {p, m, t}), {{lot, -1}, {setup, route.min_lot}}, Sense::at_most});
    }
    if (const std::optional<double>& multiple = problem.instance.products[p].lot_multiple) {
      const int batches = draft.model.add({.name = named("batches", {p, m, t}), .whole = true});
      draft.model.require({named("multiple", {p, m, t}), {{lot, 1}, {batches, -*multiple}}});
    } else if (problem.lot_method == LotMethod::levels) {
      draft.model.variables[lot].whole = problem.instance.whole_units;
    }
  }
}

// share_p_s_t is the part of period t's demand that is made in s.
void add_shares(Draft& draft, int p) {
  const Problem& problem = draft.problem;
  const Instance& instance = problem.instance;
  const Product& product = instance.products[p];
  LinearModel& model = draft.model;
  const int periods = problem.periods;
  const int first = product.routes[0] * periods;
  std::vector<std::vector<Term>> made(product.routes.size() * periods);
  for (int t = 0; t < periods; ++t) {
    const double demand = problem.net_demand[p][t];
    if (demand == 0) continue;
    std::vector<Term> sources;
    const auto add_sources = [&](int s, double unit_cost) {
      for (const int r : product.routes) {
        const int m = draft.machine_index(instance.routes[r].machine);
        const int share = model.add({named("share", {p, m, s, t}), demand * unit_cost});
        const int setup = draft.decisions[r * periods + s];
        sources.push_back({share, 1});
        made[r * periods + s - first].push_back({share, demand});
        model.require({named("open", {p, m, s, t}), {{share, 1}, {setup, -1}}, Sense::at_most});
      }
    };
    double holding = 0;
    for (int s = t; s >= 0; --s) {
      if (s < t) holding += product.holding_cost[s];
      add_sources(s, holding);
    }
    double waiting = 0;
    for (int s = t; s < periods && instance.may_owe(product, s); ++s) {
      waiting += product.backorder_cost[s];
      if (s + 1 < periods) {
        add_sources(s + 1, waiting);
      } else {
        sources.push_back({model.add({named("unmet", {p, t}), demand * waiting})});
      }
    }
    model.require({named("demand", {p, t}), sources, Sense::equal, 1});
  }
  for (int i = 0; i < count_of(made); ++i) {
    const int lot = draft.lots[first + i];
    made[i].push_back({lot, -1});
    model.require({"shares_of_" + model.variables[lot].name, made[i]});
  }
}

void add_balances(Draft& draft, int p) {
  const Problem& problem = draft.problem;
  const Product& product = problem.instance.products[p];
  LinearModel& model = draft.model;
  std::vector<Term> carried_in;
  double starting_stock =
      product.initial_inventory - product.initial_backlog;  // What is left of it.
  for (int t = 0; t < problem.periods; ++t) {
    std::vector<Term> terms = carried_in;
    for (const int r : product.routes) terms.push_back({draft.lots[r * problem.periods + t], 1});
    carried_in = {{model.add({named("stock", {p, t}), product.holding_cost[t]}), 1}};
    if (problem.instance.may_owe(product, t)) {
      carried_in.push_back({model.add({named("late", {p, t}), product.backorder_cost[t]}), -1});
    }
    for (const Term& term : carried_in) terms.push_back({term.variable, -term.factor});
    model.require({named("balance", {p, t}), terms, Sense::equal, problem.net_demand[p][t]});
    starting_stock = std::max(0.0, starting_stock - product.demand[t]);
    if (product.safety_stock_in(t) == 0) continue;
    terms.erase(terms.begin(), terms.end() - count_of(carried_in));
    if (!product.shortfall_cost.empty()) {
      terms.push_back({model.add({named("short", {p, t}), product.shortfall_cost[t]}), -1});
    }
    model.require(
        {named("safety", {p, t}), terms, Sense::at_most, starting_stock - product.safety_stock[t]});
  }
}

// With a whole total for each class, the rest is a flow, whose optimum is whole.
void add_whole_units(Draft& draft, int m, int t) {
  const Problem& problem = draft.problem;
  LinearModel& model = draft.model;
  const int index = draft.machine_index(m);
  Series uses;
  for (int group = 0; group < count_of(problem.classes); ++group) {
    const int units = model.add({.name = named("units", {group, index, t}), .whole = true});
    draft.units[group].push_back(units);
    uses.push_back(problem.classes[group].use);
    std::vector<Term> terms{{units, -1}};
    for (const int r : problem.instance.machines[m].routes) {
      if (problem.instance.routes[r].capacity_use != uses.back()) continue;
      terms.push_back({draft.lots[r * problem.periods + t], 1});
    }
    model.require({named("whole", {group, index, t}), terms});
  }
  // Branching on the whole load finds what rounding costs sooner than one class at a time.
  const double grain = uses.size() > 1 ? common_grain(uses.back(), uses) : 0;
  if (grain == 0) return;
  std::vector<Term> terms{{model.add({.name = named("steps", {index, t}), .whole = true}), -1}};
  for (int group = 0; group < count_of(uses); ++group) {
    terms.push_back({draft.units[group].back(), std::round(uses[group] / grain)});
  }
  model.require({named("grain", {index, t}), terms});
}

}  // namespace

void add_products(Draft& draft) {
  const Problem& problem = draft.problem;
  const bool tight = 1.0 * problem.routes * problem.periods * problem.periods <= most_shares;
  for (int p = 0; p < problem.products; ++p) {
    for (const int r : problem.instance.products[p].routes) add_lots(draft, r);
    const bool has_rules = has_lot_rules(problem.instance, problem.instance.products[p]);
    tight && !has_rules ? add_shares(draft, p) : add_balances(draft, p);
  }
  if (problem.lots_round_themselves || problem.lot_method == LotMethod::levels) return;
  draft.units.resize(problem.classes.size());
  for (int bin = 0; bin < problem.bins(); ++bin) {
    add_whole_units(draft, bin / problem.periods, bin % problem.periods);
  }
}

}  // namespace lotmaint::milp
