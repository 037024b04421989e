// A bound that a checked plan refutes is a fault, and must never become a proof.
#include "solve/search/search.hpp"
#include "solve/solve.hpp"
#include "study/judge.hpp"
#include "study/policies.hpp"
#include "support/catch.hpp"
#include "support/instances.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

constexpr double optimum = 65'690;  // The article's.

}  // namespace

TEST_CASE("a search falls back from a bound that its plan refutes") {
  const Instance instance = article();
  const Problem problem(instance, {}, {});
  Watch watch(infinity);
  Search search(problem, {}, watch);
  search.raise_plain_bound(40'000);

  SECTION("whether the bound comes before the plan or says that there is none") {
    search.raise_bound(GENERATE(optimum + 1, infinity));
    search.offer(solve(instance, {}).best->plan);
    CHECK(search.is_refuted());
    CHECK_FALSE(search.proved());
    CHECK(search.bound() == 40'000);
    search.raise_plain_bound(optimum + 1);
    CHECK(search.bound() == 0);
  }
  SECTION("a tree's bound may pass the best plan, but not a later one") {
    search.offer(solve(instance, {Policy::cyclical}).best->plan);
    search.raise_bound_up_to_best(infinity);
    CHECK(search.proved());
    search.offer(solve(instance, {}).best->plan);
    CHECK(search.is_refuted());
  }
  SECTION("GLPK's is passed over, and leaves the proof to others") {
    search.offer(solve(instance, {}).best->plan);
    search.raise_foreign_bound(optimum + 1);
    CHECK_FALSE(search.is_over());
    search.raise_bound(optimum);
    CHECK(search.proved());
  }
}

TEST_CASE("a solve whose bound is refuted says feasible, and warns") {
  // No reader accepts a cost below 0, since the bounds do not hold under one.
  Instance instance = article();
  const Plan start = solve(instance, {}).best->plan;
  instance.products[0].holding_cost.back() = -1e6;
  Plan hoard = start;
  hoard.lots[0].back() += 1;
  hoard.lots[1].back() -= 1;
  const Result result = solve(instance, {.start = hoard});
  CHECK(result.status == Status::feasible);
  REQUIRE_FALSE(result.warnings.empty());
  CHECK(result.warnings.back().code == "bound_refuted");
}

TEST_CASE("another policy's plan takes a false proof back") {
  const Instance instance = article();
  std::array results{solve(instance, {Policy::sequential}), solve(instance, {Policy::cyclical})};
  results[0].policy = Policy::integrated;
  if (GENERATE(false, true)) results[0] = {.status = Status::infeasible};
  share_plans(results);
  CHECK(results[0].status == Status::feasible);
  CHECK(results[0].total() == near(66'650));
  CHECK(results[0].lower_bound <= optimum);
  CHECK(results[0].warnings.back().code == "bound_refuted");
}

TEST_CASE("a link's plan is not called proved by a search that it refutes") {
  const Instance instance = article();
  const Result dearer = solve(instance, {Policy::cyclical});
  const Rival rival{Status::optimal, dearer.total(), dearer.best->cost};
  const Judgement judgement =
      judge(instance, *solve(instance, {}).best, Policy::integrated, rival, rival);
  CHECK(judgement.finding == Finding::unproved);
  CHECK(judgement.lower_bound < optimum);
}
