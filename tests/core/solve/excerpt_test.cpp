// Excerpts of a plan. Small cases never come to them, so they are called directly here.
#include "solve/heuristics/excerpt.hpp"

#include <nlohmann/json.hpp>

#include "solve/blocks/assemble.hpp"
#include "solve/heuristics/first_plan.hpp"
#include "solve/heuristics/sweeper.hpp"
#include "solve/price_engine.hpp"
#include "support/cases.hpp"
#include "support/catch.hpp"
#include "support/instances.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

// Returns whether the excerpt had a better plan.
bool check_excerpt(Search& whole, Window window) {
  const Excerpt excerpt = excerpt_of(whole.problem, *whole.best(), window);
  const Problem problem(excerpt.instance, excerpt.scope, {});
  Search part(problem, whole.goal, whole.watch);
  const double before = part.offer(excerpt.plan);
  REQUIRE(before < infinity);
  solve_with_branch_and_price(part, {});
  const double gain = before - part.objective();
  const double expected = whole.objective() - gain;
  const double found = whole.offer(spliced(whole.best()->plan, part.best()->plan, window.first));
  // A minimum lot may leave more stock than the stretch must end with.
  if (problem.lot_method == LotMethod::levels) return false;
  CHECK(found == Approx(expected).epsilon(1e-9));
  return gain > 1e-6 * before;
}

}  // namespace

TEST_CASE("what an excerpt gains, the whole plan gains") {
  int gains = 0;
  int turn = 0;
  for (const Case& known : solved_cases(GENERATE("options", "machines", "maintenance", "rules"))) {
    CAPTURE(known.id, known.policy);
    const Problem problem(known.instance, {known.policy}, {});
    Watch watch(infinity);
    Search whole(problem, {.gap = {.relative = 1e-7}}, watch);
    if (problem.awaits_least_maintenance || problem.periods < 4) continue;
    find_first_plan(whole);
    if (!whole.best()) continue;
    gains += check_excerpt(whole, {turn++ % (problem.periods - 2), 3}) ? 1 : 0;
    CHECK(whole.objective() >= known.total * (1 - 2e-7) - 1e-4);
  }
  CHECK(gains > 0);
}

TEST_CASE("sweeps take a long horizon from a lot in each period to the cheapest lots") {
  // Lots of two periods' demand cost 150 / 2 a period, and of one or three at least 250 / 3.
  const int periods = 72;
  nlohmann::json text = nlohmann::json::parse(R"({
    "machine": {"rate": 100, "pm_cost": 1, "pm_time": 0, "repair_cost": 0, "repair_time": 0,
                "initial_age": 0, "lifetime": {"distribution": "exponential", "mean": 1}},
    "products": [{"setup_cost": 100, "holding_cost": 5}]})");
  text["products"][0]["demand"] = Series(periods, 10);
  const Instance instance = instance_from(text.dump());
  const Problem problem(instance, {}, {});
  Watch watch(infinity);
  Search search(problem, {}, watch);
  REQUIRE(search.offer({problem.no_actions(), {Series(periods, 10)}}) == 100 * periods);
  search.raise_bound(75 * periods);

  Master master = assemble(problem, 1);
  for (Sweeper sweeper(search, master); sweeper.is_promising();) sweeper.improve();
  CHECK(search.objective() == 75 * periods);
}
