// Each block against all of its own plans, at random prices and fixes.
#include <algorithm>
#include <functional>

#include "solve/blocks/assemble.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/dice.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

// The cost of the block's best plan with just these decisions on, one bit for each.
using CostOf = std::function<double(unsigned on)>;

bool has(unsigned on, int decision) { return ((on >> decision) & 1U) == 1; }

struct Trial {
  Trial(unsigned seed, int block_index)
      : dice(seed),
        instance(tiny_instance(seed)),
        problem(instance, {}, {.drop_dominated_runs = false}),
        master(assemble(problem, 1)),
        block(*master.blocks[block_index]),
        prices(dice.series(master.row_count(), {0, 0, 0.5, 3, 20})) {
    for (int decision = 0; decision < block.decisions; ++decision) {
      fixes.push_back(dice.one_in(4) ? static_cast<Fix>(1 + dice.below(2)) : Fix::free);
    }
  }

  // The least over all that the fixes allow, and that `also` accepts.
  double least(const CostOf& cost_of, const std::function<bool(unsigned)>& also) const {
    double best = infinity;
    for (unsigned on = 0; on < 1U << block.decisions; ++on) {
      bool allowed = also(on);
      for (int i = 0; i < block.decisions; ++i)
        allowed &= fixes[i] != (has(on, i) ? Fix::off : Fix::on);
      if (allowed) best = std::min(best, cost_of(on));
    }
    return best;
  }

  double priced(const Path& path) const {
    double cost = 0;
    for (const Step step : path) {
      const Arc arc = block.link(step, Fixes(fixes)).arc;
      CHECK_FALSE(block.breaks(step, Fixes(fixes)));
      cost += arc.cost + prices[arc.row] * arc.load;
      for (int i = 0; i < arc.supply_count; ++i)
        cost -= prices[arc.first_supplied + i] * arc.supply[i];
      for (int i = 0; i < arc.use_count; ++i) cost += prices[arc.uses[i].row] * arc.uses[i].amount;
    }
    return cost;
  }

  void check(const CostOf& cost_of) {
    const double expected = least(cost_of, [](unsigned /*on*/) { return true; });
    Path path;
    const double found = block.shortest_path(prices, Fixes(fixes), path);
    REQUIRE((found == infinity) == (expected == infinity));
    if (found == infinity) return;
    CHECK(found == Approx(expected).epsilon(1e-12).margin(1e-9));
    CHECK(priced(path) == Approx(expected).epsilon(1e-12).margin(1e-9));

    // No value that a plan within the slack has may be reported as unused.
    const double slack = 4.1 + 1e-9 * std::abs(expected);
    std::vector<Need> needs(block.decisions);
    block.find_needs(slack, needs);
    for (int i = 0; i < block.decisions; ++i) {
      if (fixes[i] != Fix::free) continue;
      const double with = least(cost_of, [&](unsigned on) { return has(on, i); });
      const double without = least(cost_of, [&](unsigned on) { return !has(on, i); });
      CHECK((needs[i].taken || with >= expected + 4));
      CHECK((needs[i].skipped || without >= expected + 4));
    }
  }

  Dice dice;
  const Instance instance;
  const Problem problem;
  Master master;
  Block& block;
  const Series prices;
  std::vector<Fix> fixes;
};

// With no limit on capacity, each demand comes from its own cheapest setup.
double lots_cost(const Trial& trial, unsigned on) {
  const Instance& instance = trial.instance;
  const Product& product = instance.products[0];
  const Route& route = instance.routes[0];
  const int periods = instance.period_count();
  const auto between = [](const Series& costs, int from, int to) {
    return sum(Series(costs.begin() + from, costs.begin() + to));
  };
  double cost = 0;
  for (int t = 0; t < periods; ++t) {
    if (has(on, t) && trial.fixes[t] == Fix::free) {
      cost += route.setup_cost[t] + trial.prices[t] * instance.setup_load(route, t);
    }
    double unit = instance.may_owe(product, periods - 1)
                      ? between(product.backorder_cost, t, periods)
                      : infinity;
    for (int s = 0; s < periods; ++s) {
      if (!has(on, s) || (s > t && !product.may_be_late())) continue;
      const double waiting =
          s <= t ? between(product.holding_cost, s, t) : between(product.backorder_cost, t, s);
      unit = std::min(unit, route.unit_cost[s] + trial.prices[s] * route.capacity_use + waiting);
    }
    if (trial.problem.net_demand[0][t] > 0) cost += trial.problem.net_demand[0][t] * unit;
  }
  return cost;
}

double schedule_cost(const Trial& trial, unsigned on) {
  const Problem& problem = trial.problem;
  Schedule schedule(problem.periods);
  for (int t = 0; t < problem.periods; ++t) schedule[t] = has(on, t) ? full_pm : no_action;
  const Upkeep upkeep = evaluate_upkeep(trial.instance, problem.wear, {schedule});
  if (!upkeep.feasible()) return infinity;
  double cost = upkeep.cost.maintenance();
  for (int t = 0; t < problem.periods; ++t) {
    cost -= trial.prices[t] * problem.usable(t, upkeep.capacity[0][t]);
  }
  return cost;
}

}  // namespace

TEST_CASE("a product's network finds the cheapest of all its setup patterns") {
  for (unsigned seed = 1; seed <= 300; ++seed) {
    CAPTURE(seed);
    Trial trial(seed, 0);
    trial.check([&](unsigned on) { return lots_cost(trial, on); });
  }
}

TEST_CASE("a machine's network finds the cheapest of all its schedules") {
  for (unsigned seed = 1; seed <= 300; ++seed) {
    CAPTURE(seed);
    Trial trial(seed, 2);
    // That limit is a row, and not part of the block.
    if (trial.instance.units[0].max_pm) continue;
    trial.check([&](unsigned on) { return schedule_cost(trial, on); });
  }
}
