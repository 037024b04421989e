#include "solve/blocks/assemble.hpp"

#include <algorithm>
#include <utility>

#include "solve/blocks/decisions.hpp"
#include "solve/blocks/lost_capacity.hpp"
#include "solve/blocks/lot_network.hpp"
#include "solve/blocks/run_network.hpp"
#include "solve/presolve/shortcuts.hpp"

namespace lotmaint {
namespace {

int add_row(Master& master, Row row) {
  master.rows.push_back(row);
  return master.row_count() - 1;
}

// Load less capacity is at most 0.
void add_capacity_rows(const Problem& problem, Master& master) {
  for (int m = 0; m < problem.machines; ++m) {
    const auto first = problem.most_capacity.begin() + problem.bin(m, 0);
    const double largest = *std::max_element(first, first + problem.periods);
    master.rows.insert(master.rows.end(), problem.periods,
                       {.scale = largest > 0 ? largest : 1, .tolerance = capacity_tolerance});
  }
}

void add_product(const Problem& problem, int p, Master& master) {
  const Instance& instance = problem.instance;
  master.add(std::make_unique<LotNetwork>(problem, p));
  for (const int r : instance.products[p].routes) {
    const Route& route = instance.routes[r];
    for (int t = 0; t < problem.periods; ++t) {
      Decision& setup = master.decisions[r * problem.periods + t];
      setup.row = problem.bin(route.machine, t);
      setup.cost = route.setup_cost[t];
      if (setup_is_free(problem, route, t)) setup.first = Fix::on;
      if (instance.setup_load(route, t) >= problem.most_capacity[setup.row]) setup.first = Fix::off;
    }
  }
}

void add_graph(const Problem& problem, const RunGraph& graph, double weight, Master& master) {
  RunTerms terms{problem.periods, problem.bin(graph.machine, 0), weight};
  std::vector<int> pm_rows;  // By place, or -1.
  for (const GraphUnit& own : graph.units) {
    terms.lanes.push_back({count_of(pm_rows), full_pm});
    pm_rows.push_back(own.max_pm ? add_row(master, {1.0 * *own.max_pm, 1, 1e-6}) : -1);
  }
  terms.add_uses = [&](int /*t*/, Acts acts, std::vector<Use>& uses) {
    for (int place = 0; place < count_of(pm_rows); ++place) {
      if (action_in(acts, place) == full_pm && pm_rows[place] >= 0) {
        uses.push_back({pm_rows[place], 1});
      }
    }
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
  return cost > 0 ? cost / (problem.products * problem.periods) : 1;
}

}  // namespace

Master assemble(const Problem& problem, double maintenance_weight) {
  Master master{.periods = problem.periods,
                .fixed_cost = problem.stock_cost,
                .typical_cost = typical_cost(problem)};
  // A cheap excess at first keeps the prices calm while the flows find their shape.
  master.first_excess_cost =
      0.2 * master.typical_cost * std::max(1.0, 1.0 * problem.products / problem.machines);
  add_capacity_rows(problem, master);
  for (int p = 0; p < problem.products; ++p) add_product(problem, p, master);
  for (const RunGraph& graph : problem.graphs)
    add_graph(problem, graph, maintenance_weight, master);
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
  auto witness = std::make_unique<Witness>(Witness{{}, objective * (1 + 1e-9), known.fail});
  for (const bool on : decisions_of(problem, known.plan)) {
    // A free setup may stay on with no lot.
    const bool either = master.decisions[witness->values.size()].first == Fix::on && !on;
    witness->values.push_back(either ? Fix::free : on ? Fix::on : Fix::off);
  }
  return witness;
}

}  // namespace lotmaint
