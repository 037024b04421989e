#include "solve/blocks/assemble.hpp"

#include <algorithm>
#include <utility>

#include "solve/blocks/chain.hpp"
#include "solve/blocks/decisions.hpp"
#include "solve/blocks/level_network.hpp"
#include "solve/blocks/lost_capacity.hpp"
#include "solve/blocks/lot_network.hpp"
#include "solve/blocks/run_network.hpp"
#include "solve/presolve/shortcuts.hpp"

namespace lotmaint {
namespace {

Row counting_row(double limit) { return {limit, 1, integrality}; }

int add_row(Master& master, Row row) {
  master.rows.push_back(row);
  return master.row_count() - 1;
}

// One for each period. Returns the first.
int add_rows(Master& master, Row row) {
  for (row.period = 0; row.period < master.periods; ++row.period) master.rows.push_back(row);
  return master.row_count() - master.periods;
}

// Load less capacity is at most the allowance.
void add_capacity_rows(const Problem& problem, Master& master) {
  for (int m = 0; m < problem.machines; ++m) {
    const auto first = problem.most_capacity.begin() + problem.bin(m, 0);
    const double largest = *std::max_element(first, first + problem.periods);
    add_rows(master,
             {.scale = largest > 0 ? largest : 1, .tolerance = problem.allowances[m] / 100});
  }
  for (int bin = 0; bin < problem.bins(); ++bin)
    master.rows[bin].limit = problem.spare(bin, Fill::allowance);
}

void add_product(const Problem& problem, int p, bool by_levels, Master& master) {
  const Instance& instance = problem.instance;
  const LevelNetwork* levels = nullptr;
  if (by_levels) {
    master.has_amounts = true;
    auto block = std::make_unique<LevelNetwork>(problem, p);
    levels = block.get();
    master.add(std::move(block));
  } else {
    // Levels count the starting stock themselves.
    master.fixed_cost += problem.stock_costs[p];
    master.add(std::make_unique<LotNetwork>(problem, p));
  }
  int own = 0;
  for (const int r : instance.products[p].routes) {
    const Route& route = instance.routes[r];
    for (int t = 0; t < problem.periods; ++t) {
      Decision& setup = master.decisions[r * problem.periods + t];
      setup.row = problem.bin(route.machine, t);
      setup.cost = route.setup_cost[t];
      setup.load = instance.setup_load(route, t);
      if (setup_is_free(problem, route, t)) setup.first = Fix::on;
      if (setup.load >= problem.most_capacity[setup.row]) setup.first = Fix::off;
      if (levels == nullptr) continue;
      if (!levels->can_make(own++)) setup.first = Fix::off;
      if (problem.is_exact() && !problem.lots_round_themselves) setup.step = levels->lot_step();
    }
  }
}

// The rows that actions use. A first row of -1 means that there are none.
struct ActionRows {
  int crews = -1;  // By period.
  int budget = -1;
  std::vector<int> stops;  // By unit, then period: an action needs its machine to stop.
};

ActionRows add_action_rows(const Problem& problem, Master& master) {
  const Instance& instance = problem.instance;
  ActionRows rows;
  if (problem.crews_bind) {
    rows.crews = add_rows(master, counting_row(0));
    for (int t = 0; t < problem.periods; ++t) {
      master.rows[rows.crews + t].limit =
          std::min<double>(instance.crews[t], instance.unit_count());
    }
  }
  if (problem.limits_maintenance) {
    const double most = problem.scope.most_maintenance;
    rows.budget = add_row(master, {most, most > 0 ? most : 1, default_gap * most});
  }
  for (const Unit& unit : instance.units) {
    const bool shares = problem.shares_stops(unit.machine);
    rows.stops.push_back(shares ? add_rows(master, counting_row(0)) : -1);
  }
  return rows;
}

void add_overtime(const Problem& problem, int m, Master& master) {
  const Machine& machine = problem.instance.machines[m];
  std::vector<Purchase> hours;
  for (int t = 0; t < problem.periods; ++t) {
    if (machine.overtime_room(t) == 0) continue;
    const double room = problem.usable_overtime(problem.bin(m, t), Fill::allowance);
    hours.push_back(
        {machine.overtime_cost[t] * room / machine.rate[t], {{problem.bin(m, t), -room}}});
  }
  if (!hours.empty()) master.add(std::make_unique<Chain>(std::move(hours)));
}

void add_stops(const Problem& problem, int m, const ActionRows& rows, double weight,
               Master& master) {
  if (!problem.shares_stops(m)) return;
  const Machine& machine = problem.instance.machines[m];
  std::vector<Purchase> stops;
  for (int t = 0; t < problem.periods; ++t) {
    Purchase& stop = stops.emplace_back(Purchase{weight * machine.stop_cost[t]});
    for (const int u : machine.units) stop.uses.push_back({rows.stops[u] + t, -1});
    if (rows.budget >= 0) stop.uses.push_back({rows.budget, machine.stop_cost[t]});
  }
  master.add(std::make_unique<Chain>(std::move(stops)));
}

void add_graph(const Problem& problem, const RunGraph& graph, const ActionRows& rows, double weight,
               Master& master) {
  const std::vector<Unit>& units = problem.instance.units;
  RunTerms terms{problem.periods, problem.bin(graph.machine, 0), weight, rows.budget};
  std::vector<int> pm_rows;  // By place, or -1.
  for (const GraphUnit& own : graph.units) {
    for (Action action = full_pm; action <= units[own.unit].action_kinds(); ++action) {
      terms.lanes.push_back({count_of(pm_rows), action});
    }
    pm_rows.push_back(own.max_pm ? add_row(master, counting_row(*own.max_pm)) : -1);
  }
  terms.add_uses = [&](int t, Acts acts, std::vector<Use>& uses) {
    double crews = 0;
    for (int place = 0; place < count_of(pm_rows); ++place) {
      const int u = graph.units[place].unit;
      const Action action = action_in(acts, place);
      crews += takes_crew(units[u], t, action) ? 1 : 0;
      if (action == full_pm && pm_rows[place] >= 0) uses.push_back({pm_rows[place], 1});
      if (action != no_action && rows.stops[u] >= 0) uses.push_back({rows.stops[u] + t, 1});
    }
    if (crews > 0 && rows.crews >= 0) uses.push_back({rows.crews + t, crews});
  };
  const int first = master.decision_count();
  master.add(std::make_unique<RunNetwork>(graph, std::move(terms)));
  for (int decision = first; decision < master.decision_count(); ++decision) {
    master.decisions[decision].row = problem.bin(graph.machine, master.period_of(decision));
    master.decisions[decision].leads = true;
  }
}

double typical_cost(const Problem& problem) {
  double cost = 0;
  for (int p = 0; p < problem.products; ++p) {
    const Product& product = problem.instance.products[p];
    const Route& route = problem.instance.routes[product.routes[0]];
    for (int t = 0; t < problem.periods; ++t) {
      cost += route.setup_cost[t] + product.holding_cost[t] * problem.net_demand[p][t];
    }
  }
  if (cost > 0) return cost / (problem.products * problem.periods);
  const double upkeep =
      problem.least_maintenance / (problem.instance.unit_count() * problem.periods);
  return problem.products == 0 && upkeep > 0 ? upkeep : 1;
}

}  // namespace

Master assemble(const Problem& problem, double maintenance_weight,
                const std::vector<bool>& by_levels) {
  Master master{.periods = problem.periods,
                .leaders_suffice = !problem.is_exact(),
                .typical_cost = typical_cost(problem)};
  const auto has_levels = [&](int p) {
    return problem.lot_method == LotMethod::levels || (!by_levels.empty() && by_levels[p]);
  };
  // A cheap excess at first keeps the prices calm while the flows find their shape.
  master.first_excess_cost =
      0.2 * master.typical_cost * std::max(1.0, 1.0 * problem.products / problem.machines);
  add_capacity_rows(problem, master);
  for (int p = 0; p < problem.products; ++p) add_product(problem, p, has_levels(p), master);
  const ActionRows rows = add_action_rows(problem, master);
  for (const RunGraph& graph : problem.graphs) {
    add_graph(problem, graph, rows, maintenance_weight, master);
  }
  for (int m = 0; m < problem.machines; ++m) {
    add_overtime(problem, m, master);
    add_stops(problem, m, rows, maintenance_weight, master);
  }
  for (int p = 0; p < problem.products; ++p) {
    if (problem.instance.products[p].routes.size() > 1 && !has_levels(p)) master.add_groups(p);
  }
  if (can_lose_capacity(problem)) {
    master.tighten = [&problem](std::span<const Fix> fixes, std::span<double> limits) {
      subtract_lost_capacity(problem, fixes, limits);
    };
  }
  return master;
}

std::unique_ptr<Witness> witness_of(const Problem& problem, const Master& master,
                                    const DebugSolution& known, double maintenance_weight) {
  const Evaluation priced = evaluate(problem.instance, problem.wear, known.plan);
  if (!problem.admits(known.plan.actions, priced)) return nullptr;
  const double objective =
      priced.cost.production() + maintenance_weight * priced.cost.maintenance();
  auto witness =
      std::make_unique<Witness>(Witness{{}, {}, objective * (1 + tie_tolerance), known.fail});
  for (const Series& lots : known.plan.lots)
    witness->amounts.insert(witness->amounts.end(), lots.begin(), lots.end());
  for (const bool on : with_groups(master, decisions_of(problem, known.plan))) {
    // A free setup may stay on with no lot.
    const bool either = master.decisions[witness->values.size()].first == Fix::on && !on;
    witness->values.push_back(either ? Fix::free : on ? Fix::on : Fix::off);
  }
  return witness;
}

}  // namespace lotmaint
