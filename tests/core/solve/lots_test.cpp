#include "solve/lots/lots.hpp"

#include "solve/lots/replan.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/dice.hpp"
#include "support/instances.hpp"
#include "support/linear.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

// The same lots as a plain linear program, with inventory balances.
double by_glpk(const Problem& problem, const Setups& setups, const Series& room) {
  const Instance& instance = problem.instance;
  milp::LinearModel model;
  std::vector<std::vector<milp::Term>> loads(problem.bins());
  for (int p = 0; p < problem.products; ++p) {
    const Product& product = instance.products[p];
    std::vector<milp::Term> terms;
    for (int t = 0; t < problem.periods; ++t) {
      for (const int r : product.routes) {
        if (!setups[r * problem.periods + t]) continue;
        const Route& route = instance.routes[r];
        terms.push_back({model.add({.cost = route.unit_cost[t]}), 1});
        loads[problem.bin(route.machine, t)].push_back({terms.back().variable, route.capacity_use});
      }
      const int stock = model.add({.cost = product.holding_cost[t]});
      const int late = instance.may_owe(product, t) ? model.add({.cost = product.backorder_cost[t]})
                                                    : model.add({.upper = 0});
      terms.insert(terms.end(), {{stock, -1}, {late, 1}});
      model.require({"", terms, milp::Sense::equal, problem.net_demand[p][t]});
      terms = {{stock, 1}, {late, -1}};
    }
  }
  for (int bin = 0; bin < problem.bins(); ++bin) {
    model.require({"", loads[bin], milp::Sense::at_most, room[bin]});
  }
  return optimum_of(model);
}

}  // namespace

TEST_CASE("the flow of lots costs what GLPK's linear program does") {
  int feasible = 0;
  for (unsigned seed = 1; seed <= 400; ++seed) {
    // Every fourth has costs too far apart for GLPK.
    if (seed % 4 == 0) continue;
    CAPTURE(seed);
    Dice dice(seed);
    const Instance instance = tiny_instance(seed);
    const Problem problem(instance, {}, {});
    Setups setups(problem.routes * problem.periods);
    for (auto&& setup : setups) setup = !dice.one_in(4);
    const Series room = dice.series(problem.bins(), {0, 1.5, 3, 4.25, 8});
    Watch watch(infinity);
    Lots lots = problem.no_lots();
    const double cost =
        flow_lots(problem, setups, {room, {Claim({0, 1}, problem.bins())}}, watch, lots);
    const double expected = by_glpk(problem, setups, room);
    REQUIRE((cost == infinity) == (expected == infinity));
    if (cost == infinity) continue;
    ++feasible;
    CHECK(cost == Approx(expected).margin(1e-7));
  }
  CHECK(feasible > 100);
}

TEST_CASE("lots that the evaluator rejects do not close their leaf") {
  const Instance instance = article();
  const Problem problem(instance, {}, {});
  Watch watch(infinity);
  Search search(problem, {}, watch);
  Frame frame = frame_of(problem, pm_plan("10010000"), Setups(16, true)).value();
  CHECK(settle_by_flow(search, frame, watch) == 65'690);
  for (double& room : frame.room) room += 5;
  CHECK(settle_by_flow(search, frame, watch) <= 65'690);
  CHECK(search.objective() == 65'690);
}

TEST_CASE("lots that are planned again meet demand in full, beside one that was off the grid") {
  const Instance instance = instance_from(R"({"whole_units": false,
    "machine": {"rate": 30, "pm_cost": 0, "pm_time": 0, "repair_cost": 0, "repair_time": 0,
                "lifetime": {"distribution": "exponential", "mean": 1}},
    "products": [{"demand": [5, 10, 10], "setup_cost": 100, "holding_cost": 1}]})");
  const Problem problem(instance, {}, {});
  Watch watch(infinity);
  Search search(problem, {}, watch);
  Lots lots{{6 - 4e-12, 10, 10}};
  Series left{24, 20, 20};
  REQUIRE(Replanner(search).rework({0}, {1, 2}, {}, left, lots));
  CHECK(sum(lots[0]) == 25);
}
