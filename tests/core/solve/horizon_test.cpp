// The bounds for long horizons. Small cases end before they would come to them, so they are called
// directly here.
#include <algorithm>

#include "solve/blocks/assemble.hpp"
#include "solve/blocks/decisions.hpp"
#include "solve/heuristics/first_plan.hpp"
#include "solve/heuristics/plan_leaves.hpp"
#include "solve/solve.hpp"
#include "solve/stocks/stock_table.hpp"
#include "solve/tree/seams.hpp"
#include "support/brute_force.hpp"
#include "support/cases.hpp"
#include "support/catch.hpp"
#include "support/dice.hpp"
#include "support/instances.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

// A search that has a first plan and its solved root.
struct Rooted {
  Rooted(const Instance& instance, Policy policy, bool by_levels = false)
      : problem(instance, {policy}, {}),
        search(problem, {.gap = {.relative = 1e-9}}, watch),
        master(assemble(problem, 1, std::vector(problem.products, by_levels))),
        leaves(search, master),
        root(master, watch) {
    find_first_plan(search);
    root.solve(search.cutoff());
  }

  bool has_gap() const { return search.best() && root.bound() < search.cutoff(); }

  Watch watch{infinity};
  Problem problem;
  Search search;
  Master master;
  PlanLeaves leaves;
  Relaxation root;
};

void finish(Windows& windows) {
  while (windows.step()) {
  }
}

struct Tally {
  int cut = 0;
  int raised = 0;
  int fixed = 0;
};

void check_windows(const Case& known, int count, bool by_levels, Tally& tally) {
  Rooted rooted(known.instance, known.policy, by_levels);
  if (!rooted.has_gap() || rooted.problem.awaits_least_maintenance || rooted.master.periods < count)
    return;
  const Result optimum = solve(known.instance, {.policy = known.policy, .time_limit = 600});
  REQUIRE(optimum.total() == Approx(known.total).epsilon(2e-7).margin(1e-4));
  const DebugSolution debug{optimum.best->plan, [](const char* where) { FAIL_CHECK(where); }};
  rooted.master.witness = witness_of(rooted.problem, rooted.master, debug, 1);

  // With so little to beat, the census has something to fix.
  rooted.search.improve(optimum.total() * (1 + 1e-4));
  Windows windows(
      {rooted.search, rooted.master, rooted.leaves, std::size_t{1} << 26U}, rooted.root,
      Seams(rooted.master, rooted.root.levels()).windows(1.0 * rooted.master.periods / count),
      decisions_of(rooted.problem, rooted.search.best()->plan));
  if (!windows.is_cut()) return;
  finish(windows);
  CHECK(windows.bound() <= known.total * (1 + 2e-7) + 1e-4);
  if (by_levels) CHECK(windows.bound() >= rooted.root.bound() * (1 - 1e-6));
  ++tally.cut;
  tally.raised += windows.bound() > rooted.root.bound() * (1 + 1e-6) ? 1 : 0;
  if (rooted.master.decision_count() > 40) return;  // Listing their solutions is slow.
  windows.begin_census();
  finish(windows);
  tally.fixed += rooted.root.fix_all(windows.shared_values(), rooted.search.objective(), "census");
}

// Returns whether the table could be tried.
bool check_stock_table(const Instance& instance, Policy policy, double optimum) {
  Rooted rooted(instance, policy);
  if (!rooted.search.best() || !StockTable::suits(rooted.problem)) return false;
  rooted.root.price_afresh();
  StockTable(rooted.search, rooted.root.bound_prices(), std::size_t{1} << 26U).solve();
  CHECK(rooted.search.proved());
  CHECK(rooted.search.objective() == Approx(optimum).epsilon(2e-7).margin(1e-4));
  return true;
}

}  // namespace

TEST_CASE("neither the windows' bound nor their fixing loses a reference optimum") {
  Tally tally;
  int turn = 0;
  const auto [file, by_levels] = GENERATE(table<const char*, bool>({{"experiment", false},
                                                                    {"options", false},
                                                                    {"machines", false},
                                                                    {"maintenance", false},
                                                                    {"options", true},
                                                                    {"rules", true}}));
  for (const Case& known : solved_cases(file)) {
    CAPTURE(known.id, known.policy, by_levels);
    check_windows(known, 2 + turn++ % 2, by_levels, tally);
  }
  CHECK(tally.cut > 0);
  CHECK(tally.raised > 0);
  CHECK(tally.fixed > 0);
}

TEST_CASE("a survey finds the cut that nothing crosses") {
  // Nothing may be late, and stock is far too dear to hold over period 7.
  const Instance instance = instance_from(R"({
    "machine": {"rate": 25, "pm_cost": 0, "pm_time": 0, "repair_cost": 0, "repair_time": 0,
                "lifetime": {"distribution": "exponential", "mean": 1}},
    "products": [
      {"demand": [9, 8, 9, 7, 9, 8, 9, 9, 8, 9, 7, 9], "setup_cost": 100,
       "holding_cost": [1, 1, 1, 1, 1, 1, 900, 1, 1, 1, 1, 1]},
      {"demand": [7, 9, 8, 9, 9, 7, 8, 7, 9, 8, 9, 9], "setup_cost": 120,
       "holding_cost": [2, 2, 2, 2, 2, 2, 900, 2, 2, 2, 2, 2]}]})");
  Rooted rooted(instance, Policy::integrated);
  const Grove grove{rooted.search, rooted.master, rooted.leaves, std::size_t{1} << 26U};
  const std::vector<bool> best = decisions_of(rooted.problem, rooted.search.best()->plan);
  Seams seams(rooted.master, Series(rooted.master.decision_count()));
  seams.begin_survey();
  while (seams.survey(grove, rooted.root, best)) {
  }
  const std::vector<Window> found = seams.windows(8);
  REQUIRE(found == std::vector<Window>{{0, 7}, {7, 5}});
  Windows windows(grove, rooted.root, found, best);
  finish(windows);
  CHECK(windows.bound() == near(solve(instance, {.method = Method::glpk}).total(), 2e-3));
}

TEST_CASE("the table of stocks proves the reference optima") {
  int tried = 0;
  for (const Case& known : solved_cases(GENERATE("experiment", "options"))) {
    CAPTURE(known.id, known.policy);
    tried += check_stock_table(known.instance, known.policy, known.total) ? 1 : 0;
  }
  CHECK(tried > 5);
}

TEST_CASE("the table of stocks agrees with brute force") {
  int tried = 0;
  for (unsigned seed = 1; seed <= 60; ++seed) {
    CAPTURE(seed);
    const Instance instance = tiny_instance(seed);
    const auto optimum = brute_force(instance, Policy::integrated);
    tried += optimum && check_stock_table(instance, Policy::integrated, *optimum) ? 1 : 0;
  }
  CHECK(tried > 5);
}

TEST_CASE("a period's lots reach each pair of levels at the least cost of any way there") {
  for (unsigned seed = 1; seed <= 200; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    LevelGrid before{{dice.below(3), dice.below(3)}, {1 + dice.below(4), 1 + dice.below(4)}};
    before.cells = dice.series(before.count[0] * before.count[1], {0, 3, 7, 20, infinity});
    Making making{{5, 2}, {1, 3}, {dice.below(12), dice.below(12)}};
    making.most_together = std::min(making.most_alone[0], making.most_alone[1]) - dice.below(3);
    const LevelPair top{6 + dice.below(12), 6 + dice.below(12)};
    const LevelGrid after = after_making(before, making, top);
    Series found;
    Series expected;
    for (int cell = 0; cell < (top[0] + 1) * (top[1] + 1); ++cell) {
      const LevelPair to{cell / (top[1] + 1), cell % (top[1] + 1)};
      double least = infinity;
      for (LevelPair from{}; from[0] <= to[0]; ++from[0]) {
        for (from[1] = 0; from[1] <= to[1]; ++from[1]) {
          least =
              std::min(least, before.at(from) + making.cost_of({to[0] - from[0], to[1] - from[1]}));
        }
      }
      found.push_back(after.at(to));
      expected.push_back(least);
    }
    CHECK(found == expected);
  }
}
