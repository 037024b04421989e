// What makes a proof safe to build on.
#include "solve/blocks/assemble.hpp"
#include "solve/heuristics/plan_leaves.hpp"
#include "solve/solve.hpp"
#include "support/brute_force.hpp"
#include "support/cases.hpp"
#include "support/catch.hpp"
#include "support/instances.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

// `finder` gives the plan, and the reference total shows that it is optimal.
void check_under_debug_solution(const std::string& file, Method finder = Method::glpk) {
  for (const Case& known : solved_cases(file)) {
    const Instance& instance = known.instance;
    const Policy policy = known.policy;
    CAPTURE(known.id, policy);
    const Result second = solve(instance, {policy, finder, 600});
    REQUIRE(second.total() == Approx(known.total).epsilon(2e-7).margin(1e-4));
    const DebugSolution debug{second.best->plan, [](const char* where) { FAIL_CHECK(where); }};
    CHECK(solve(instance, {.policy = policy, .time_limit = 600, .debug_solution = &debug}).status ==
          Status::optimal);
  }
}

}  // namespace

TEST_CASE("no bound or fixing loses the optimum of an experiment's case") {
  check_under_debug_solution("experiment");
}

TEST_CASE("no bound or fixing loses the optimum of a case with options") {
  check_under_debug_solution("options");
}

TEST_CASE("no bound or fixing loses the optimum of a plant") {
  // GLPK is too slow on some of these.
  check_under_debug_solution(GENERATE("machines", "maintenance", "rules"), Method::automatic);
}

TEST_CASE("the debug solution catches a bound that is too high") {
  const Instance instance = article();
  std::vector<std::string> failures;
  const DebugSolution debug{solve(instance, {.method = Method::glpk}).best->plan,
                            [&](const char* where) { failures.emplace_back(where); }};
  const Problem problem(instance, {}, {});
  Master master = assemble(problem, 1);
  master.witness = witness_of(problem, master, debug, 1);
  Watch watch(infinity);
  Relaxation(master, watch).solve(infinity);
  CHECK(failures.empty());
  master.fixed_cost += 5000;
  Relaxation(master, watch).solve(infinity);
  CHECK(failures == std::vector<std::string>{"a relaxation's bound"});
}

TEST_CASE("past its memory budget the tree still ends, with a valid bound") {
  const std::size_t budget = GENERATE(300, 600, 1200);
  for (unsigned seed = 1; seed <= 300; ++seed) {
    CAPTURE(seed, budget);
    const Instance instance = tiny_instance(seed);
    const Problem problem(instance, {}, {});
    if (problem.lots_round_themselves) continue;
    Watch watch(infinity);
    Search search(problem, {}, watch);
    Master master = assemble(problem, 1);
    PlanLeaves leaves(search, master);
    Relaxation root(master, watch);
    root.solve(search.cutoff());
    Branching branching(master, root);
    Tree tree({search, master, leaves, budget}, branching, root, Tree::Purpose::prove);
    // Twelve decisions make fewer nodes than this.
    int steps_left = 20'000;
    while (steps_left > 0 && tree.step()) --steps_left;
    REQUIRE(steps_left > 0);
    if (seed > 60) continue;  // Brute force is slow.
    const double optimum = brute_force(instance, Policy::integrated).value_or(infinity);
    CHECK(std::min(tree.bound(), search.objective()) <= optimum * (1 + 1e-9));
  }
}

TEST_CASE("the manual's tiny tree has the bounds that it works out by hand") {
  const Instance instance = instance_from(R"({
    "machine": {"rate": 10, "pm_cost": 0, "pm_time": 0, "repair_cost": 0, "repair_time": 0,
                "lifetime": {"distribution": "exponential", "mean": 1}},
    "products": [{"demand": [6, 6], "setup_cost": 100, "holding_cost": 1}]})");
  const Problem problem(instance, {}, {});
  Master master = assemble(problem, 1);
  Watch watch(infinity);
  Relaxation root(master, watch);
  root.solve(1000);
  CHECK(root.bound() == near((2 * 106 + 200) / 3.0));
  CHECK(root.prices()[0] == near(94 / 6.0));
  Branching branching(master, root);
  const Children& children = branching.split_on(root, {.decision = 1}, 1000);
  CHECK(children[0].bound() >= 1000);
  CHECK(children[1].bound() == near(200));
}
