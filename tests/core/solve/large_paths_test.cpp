// What only large instances come to by themselves, forced on small ones with every shortcut on.
#include "solve/solve.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/checks.hpp"
#include "support/instances.hpp"
#include "support/tiny_plant.hpp"
#include "support/typed_plant.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

using Path = bool LargePaths::*;

// Returns whether the search came to the path. `known` is GLPK's result on the exact graphs.
bool check_forced(const Instance& instance, Path path, const Result& known) {
  const DebugSolution debug{known.best ? known.best->plan : Plan(),
                            [](const char* where) { FAIL_CHECK(where); }};
  Options options{known.policy, Method::automatic, 600};
  options.forced.*path = true;
  // The plan of a policy with two aims need not be the best of either search.
  if (known.best && known.policy != Policy::production_first) options.debug_solution = &debug;
  const Result result = solve(instance, options);
  check_against(result, known.best ? std::optional(known.total()) : std::nullopt);
  return result.taken.*path;
}

// With no run dropped, so that it shares no shortcut of the graphs with what it checks.
Result solve_by_glpk(const Instance& instance, Policy policy) {
  Options options{policy, Method::glpk, 600};
  options.shortcuts.drop_dominated_runs = false;
  return solve(instance, options);
}

void report(int reached, int solved, int least) {
  WARN(reached << " of " << solved << " solves reached the path");
  CHECK(reached >= least);
}

template <class Make>
void check_by_brute_force(Path path, unsigned seeds, int least, Make make) {
  int reached = 0;
  for (unsigned seed = 1; seed <= seeds; ++seed) {
    const Instance instance = make(seed);
    const Optima optima = brute_force(instance);
    for (const Policy policy : all_policies) {
      CAPTURE(seed, policy);
      const Result known = solve_by_glpk(instance, policy);
      check_against(known, optima[static_cast<int>(policy)]);
      reached += check_forced(instance, path, known) ? 1 : 0;
    }
  }
  report(reached, count_of(all_policies) * static_cast<int>(seeds), least);
}

void check_by_glpk(Path path, unsigned seeds, int least, const PlantShape& shape) {
  int reached = 0;
  for (unsigned seed = 1; seed <= seeds; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    const Instance instance = instance_from(typed_plant(dice, shape).dump());
    reached +=
        check_forced(instance, path, solve_by_glpk(instance, all_policies[seed % 3])) ? 1 : 0;
  }
  report(reached, static_cast<int>(seeds), least);
}

auto plants_with(Features features) {
  return [features](unsigned seed) { return tiny_plant(seed, features); };
}

}  // namespace

TEST_CASE("forced: separate components match brute force") {
  check_by_brute_force(&LargePaths::separate_components, 12, 20,
                       plants_with({.services = true, .components = true}));
}
TEST_CASE("forced: merged ages match brute force") {
  check_by_brute_force(&LargePaths::merged_ages, 16, 10, plants_with({.services = true}));
}
TEST_CASE("forced: level blocks match brute force") {
  check_by_brute_force(&LargePaths::level_blocks, 30, 30, tiny_instance);
}
TEST_CASE("forced: windows match brute force") {
  check_by_brute_force(&LargePaths::windows, 30, 10, tiny_instance);
}
TEST_CASE("forced: the stock table matches brute force") {
  check_by_brute_force(&LargePaths::stock_table, 60, 5, tiny_instance);
}

TEST_CASE("forced: separate components match GLPK") {
  check_by_glpk(&LargePaths::separate_components, 120, 90, {{3, 4}, {2, 3}, {0, 1}});
}
TEST_CASE("forced: merged ages match GLPK") {
  check_by_glpk(&LargePaths::merged_ages, 120, 40, {{4, 5}, {0, 0}, {1, 2}});
}
TEST_CASE("forced: level blocks match GLPK") {
  check_by_glpk(&LargePaths::level_blocks, 120, 25, {{4, 7}, {0, 0}, {0, 0}});
}
TEST_CASE("forced: windows match GLPK") {
  check_by_glpk(&LargePaths::windows, 120, 25, {{5, 8}, {0, 0}, {0, 0}});
}
TEST_CASE("forced: the stock table matches GLPK") {
  check_by_glpk(&LargePaths::stock_table, 200, 5, {{5, 8}, {0, 0}, {0, 0}});
}

TEST_CASE("forced: a merged age is not beaten by one path's age at another's cost") {
  const Instance instance = instance_from(R"({
    "machine": {"rate": 10, "pm_cost": 20, "pm_time": 0.7, "repair_cost": 14, "repair_time": 0.01,
                "lifetime": {"distribution": "table", "failures": [0, 0.2, 1, 3]},
                "services": [{"age_kept": 0.5, "cost": [36, 9, 36, 18, 9, 0], "time": 0.02}]},
    "products": [{"demand": [12, 8, 6, 8, 8, 7], "backorder_cost": 21, "holding_cost": 4,
                  "setup_cost": 0}]})");
  check_forced(instance, &LargePaths::merged_ages, solve_by_glpk(instance, Policy::sequential));
}
