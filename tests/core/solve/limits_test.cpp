#include <nlohmann/json.hpp>

#include "solve/milp/glpk.hpp"
#include "solve/milp/model_file.hpp"
#include "solve/solve.hpp"
#include "solve/tree/open_nodes.hpp"
#include "support/catch.hpp"
#include "support/instances.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

// The article's first period, over and over.
Instance steady(int periods, int products = 2) {
  auto instance = nlohmann::json::parse(article_text());
  instance.erase("period_names");
  instance["products"].get_ref<nlohmann::json::array_t&>().resize(products);
  for (auto& product : instance["products"])
    product["demand"] = Series(periods, product["demand"][0]);
  return instance_from(instance.dump());
}

}  // namespace

TEST_CASE("a stop gives a plan and a valid bound, and claims no proof") {
  const Instance instance = article();
  const Method method = GENERATE(Method::glpk, Method::enumerate, Method::branch_and_price);
  const Result result = solve(instance, {.method = method}, {.pause = [] { return true; }});
  REQUIRE(result.status == Status::feasible);
  CHECK(result.total() >= 65690);
  CHECK(result.lower_bound <= 65690);
}

TEST_CASE("a wide gap ends with a plan and a bound that are that close") {
  const Instance instance = article();
  const Result result = solve(instance, {.gap = 0.05});
  REQUIRE(result.status == Status::optimal);
  CHECK(result.gap() <= 0.05);
  CHECK(result.lower_bound <= 65690);
}

TEST_CASE("enumerate refuses too many plans, and names the count") {
  const Instance instance = steady(24);
  CHECK(refusal(instance, {.method = Method::enumerate}).value().find("8,388,608") !=
        std::string::npos);
  CHECK_FALSE(refusal(instance, {Policy::cyclical, Method::enumerate}));
}

TEST_CASE("sequential copes when all 2^59 PM plans tie") {
  Instance instance = steady(60, 1);
  instance.units[0].lifetime = Exponential{1};
  instance.units[0].pm_cost.assign(60, 0);
  instance.units[0].pm_time = instance.units[0].repair_time = 0;
  const Result result = solve(instance, {.policy = Policy::sequential, .time_limit = 600});
  REQUIRE(result.status == Status::optimal);
  // One failure a period, and a lot for every two periods.
  CHECK(result.total() == 60 * 1000 + 30 * (1000 + 22 * 40) + 60 * 22 * 90);
}

TEST_CASE("a machine that wears out at once gets a PM in every period") {
  Instance instance = article();
  instance.units[0].lifetime = Weibull{50, 1};
  instance.units[0].repair_time = 0;
  const Method method = GENERATE(Method::glpk, Method::enumerate, Method::branch_and_price);
  const Result result = solve(instance, {.method = method, .time_limit = 600});
  REQUIRE(result.status == Status::optimal);
  CHECK(result.best->cost.maintenance() == 8 * (4000 + 1000));
}

TEST_CASE("an infeasible instance says what is due and what can be made") {
  Instance instance = article();
  for (Product& product : instance.products) product.backorder_cost.clear();
  instance.products[0].demand[2] = 100;
  const Result result = solve(instance, {});
  CHECK(result.status == Status::infeasible);
  // With a PM in each period, each makes 47.
  CHECK(result.message ==
        "By period 3, 216 units are due and may not be late, but at most 141 can be made.");
}

TEST_CASE("GLPK works again after an abort") {
  milp::LinearModel model;
  const int x = model.add({.name = "x", .cost = -1, .whole = true});
  model.require({"twice", {{x, 1}, {x, 1}}, milp::Sense::at_most, 7});  // GLPK aborts on a repeat.
  model.add({.name = "room for a second term"});
  Watch watch(infinity);
  double best = 0;
  const milp::GlpkListener listener{[&](const Series& values) { best = values[x]; },
                                    [](double /*bound*/) { return false; }};
  CHECK(run_glpk(model, listener, watch).failed);
  model.constraints[0].terms = {{x, 2}};
  CHECK_FALSE(run_glpk(model, listener, watch).failed);
  CHECK(best == 3);
}

TEST_CASE("GLPK passes on each better solution before a stop can lose it") {
  // Rounding the first relaxation gives a solution, which GLPK does not announce.
  milp::LinearModel model;
  std::vector<milp::Term> weights(12);
  for (int item = 0; item < 12; ++item) {
    const int taken = model.add({.cost = -20.0 - 3 * item, .upper = 1, .whole = true});
    weights[item] = {taken, 10.0 + 2 * item};
  }
  model.require({"sack", weights, milp::Sense::at_most, 79});
  Watch watch(infinity);
  int solutions = 0;
  int nodes = 0;
  run_glpk(model,
           {[&](const Series& /*values*/) { ++solutions; },
            [&](double /*bound*/) { return ++nodes == 2; }},
           watch);
  CHECK(solutions > 0);
}

TEST_CASE("a model file's legend has no character that steers a terminal") {
  Instance instance = article();
  instance.products[0].name = "A\x1B[2J\xC2\x9B\xE2\x80\xAE\xC3\xA9\xE2\x80\xAC\xE2\x80\xA8z";
  const std::string text = model_file(instance, GENERATE(ModelFormat::lp, ModelFormat::mps));
  CHECK(text.find("is \"A [2J  \xC3\xA9  z\".\n") != std::string::npos);
}

TEST_CASE("open nodes past the memory budget keep the bound valid") {
  const Relaxation::Snapshot node;
  OpenNodes open(2 * node.bytes());
  for (const double bound : {5, 4, 6, 3, 1}) open.push({.bound = bound});
  // Two fit the heap, and two the stack. The last is given up, and stays the bound.
  CHECK(open.pop().bound == 3);
  CHECK(open.pop().bound == 6);
  CHECK(open.pop().bound == 4);
  CHECK(open.pop().bound == 5);
  CHECK(open.empty());
  CHECK(open.lowest_bound() == 1);
}
