#include "study/policies.hpp"

#include "support/catch.hpp"
#include "support/instances.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

TEST_CASE("only a search that ran out of time passes its plan on, to its own policy first") {
  std::vector<Result> results =
      solve_policies(article(), {Policy::cyclical, Policy::integrated}, {});
  CHECK_FALSE(plan_to_pass(results, Policy::sequential));
  for (Result& result : results) result.status = Status::feasible;
  REQUIRE(results[0].best->plan.actions != results[1].best->plan.actions);
  CHECK(plan_to_pass(results, Policy::cyclical)->actions == results[0].best->plan.actions);
  CHECK(plan_to_pass(results, Policy::sequential)->actions == results[1].best->plan.actions);
}

TEST_CASE("with no time to search, a study still has its neighbour's plan") {
  const Options hasty{.time_limit = 0};
  std::vector<Result> neighbours = solve_policies(article(), {Policy::integrated}, {});
  neighbours[0].status = Status::feasible;
  REQUIRE(solve_policies(article(), {Policy::integrated}, hasty)[0].total() >
          neighbours[0].total() + 1);
  CHECK(solve_policies(article(), {Policy::integrated}, hasty, {}, neighbours)[0].total() ==
        near(neighbours[0].total()));
}
