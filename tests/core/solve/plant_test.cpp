// Plants against brute force over all actions and lots.
#include "solve/solve.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/checks.hpp"
#include "support/tiny_plant.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

void check_plants(Features features, unsigned seeds) {
  unsigned feasible = 0;
  for (unsigned seed = 1; seed <= seeds; ++seed) {
    const Instance instance = tiny_plant(seed, features);
    const Optima optima = brute_force(instance);
    feasible += optima[0] ? 1 : 0;
    for (const Policy policy : all_policies) {
      CAPTURE(seed, policy);
      const std::optional<double>& optimum = optima[static_cast<int>(policy)];
      const Result second = solve(instance, {policy, Method::glpk, 600});
      check_against(second, optimum);
      const DebugSolution debug{second.best ? second.best->plan : Plan(),
                                [](const char* where) { FAIL_CHECK(where); }};
      Options options{policy, Method::automatic, 600};
      // The plan of a policy with two aims need not be the best of either search.
      if (second.best && policy != Policy::production_first) options.debug_solution = &debug;
      check_against(solve(instance, options), optimum);

      // Merged ages and separate components, as large plants get them, with no shortcut.
      options.shortcuts = {false, false, false, true, false, 0};
      check_against(solve(instance, options), optimum);
    }
  }
  CHECK(feasible > seeds / 3);
}

}  // namespace

TEST_CASE("two machines match brute force") { check_plants({}, 25); }
TEST_CASE("services match brute force") { check_plants({.services = true}, 12); }
TEST_CASE("components match brute force") { check_plants({.components = true}, 12); }
TEST_CASE("a planner's rules match brute force") { check_plants({.rules = true}, 20); }
TEST_CASE("everything at once matches brute force") { check_plants({true, true, true}, 8); }
