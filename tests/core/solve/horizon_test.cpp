// The bounds for long horizons. Small cases end before they would come to them, so they are called
// directly here.
#include <algorithm>
#include <numeric>

#include "solve/blocks/assemble.hpp"
#include "solve/heuristics/first_plan.hpp"
#include "solve/heuristics/plan_leaves.hpp"
#include "solve/solve.hpp"
#include "solve/stocks/stock_table.hpp"
#include "solve/tree/seams.hpp"
#include "solve/tree/windows.hpp"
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

  Grove grove(std::size_t memory = std::size_t{1} << 26U) {
    return {search, master, leaves, memory};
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

std::vector<int> surveyed_cuts(Rooted& rooted, double length) {
  Seams seams(rooted.grove(), rooted.root);
  while (seams.survey()) {
  }
  return seams.cuts(length);
}

// Up to the first node that it hands on, which is its best.
double best_of_window(const Course& course, int from, int to) {
  Leg leg(course.cut.part(from, to), course.grove);
  leg.take(course.root.fixes());
  while (leg.next_bound() < infinity && !leg.step(-infinity)) {
  }
  return leg.least_handed();
}

struct Tally {
  int cut = 0;
  int raised = 0;
  int improved = 0;
};

void check_windows(const Case& known, int count, bool by_levels, Tally& tally) {
  Rooted rooted(known.instance, known.policy, by_levels);
  if (!rooted.has_gap() || rooted.problem.awaits_least_maintenance || rooted.master.periods < count)
    return;
  const Result optimum = solve(known.instance, {.policy = known.policy, .time_limit = 600});
  REQUIRE(optimum.total() == Approx(known.total).epsilon(2e-7).margin(1e-4));
  const DebugSolution debug{optimum.best->plan, [](const char* where) { FAIL_CHECK(where); }};
  rooted.master.witness = witness_of(rooted.problem, rooted.master, debug, 1);

  const std::vector<int> cuts = surveyed_cuts(rooted, 1.0 * rooted.master.periods / count);
  const Course course(rooted.grove(), rooted.root, cuts);
  if (!course.cut.is_cut()) return;
  double sum = course.cut.constant();
  for (int cut = 0; cut < course.last_cut(); ++cut) sum += best_of_window(course, cut, cut + 1);
  CHECK(sum <= known.total * (1 + 2e-7) + 1e-4);
  if (by_levels) CHECK(sum >= rooted.root.bound() * (1 - 1e-6));
  ++tally.cut;
  tally.raised += sum > rooted.root.bound() * (1 + 1e-6) ? 1 : 0;

  // The relays alone find the optimum and prove it, from the first plan.
  if (rooted.master.decision_count() > 60) return;
  const double first_plan = rooted.search.objective();
  Windows windows(rooted.grove(), rooted.root, cuts);
  finish(windows);
  CHECK(windows.bound() == Approx(known.total).epsilon(2e-7).margin(1e-4));
  CHECK(rooted.search.objective() == Approx(known.total).epsilon(2e-7).margin(1e-4));
  tally.improved += rooted.search.objective() < first_plan ? 1 : 0;
}

// Returns whether the table could be tried.
bool check_stock_table(const Instance& instance, Policy policy, double optimum) {
  Rooted rooted(instance, policy);
  if (!rooted.search.best() || !StockTable::suits(rooted.problem)) return false;
  rooted.root.price_afresh();
  StockTable(rooted.search, rooted.root.bound_prices(), std::size_t{1} << 26U).solve(infinity);
  CHECK(rooted.search.proved());
  CHECK(rooted.search.objective() == Approx(optimum).epsilon(2e-7).margin(1e-4));
  return true;
}

}  // namespace

TEST_CASE("windows lose no reference optimum, and their relays reach it") {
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
  CHECK(tally.improved > 0);
}

TEST_CASE("a survey finds a cut that loses nothing") {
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
  const double optimum = solve(instance, {.method = Method::glpk}).total();
  const auto bound_with = [&](int cut) {
    const Course course(rooted.grove(), rooted.root, {0, cut, 12});
    return course.cut.constant() + best_of_window(course, 0, 1) + best_of_window(course, 1, 2);
  };
  const std::vector<int> found = surveyed_cuts(rooted, 8);
  REQUIRE(found.size() == 3);
  CHECK(bound_with(found[1]) == near(optimum, 1e-9));
  for (const int other : {4, 5, 8}) CHECK(bound_with(other) < optimum - 1);
}

TEST_CASE("relays that run out of memory end early, with a bound that holds") {
  int ended_early = 0;
  for (const Case& known : solved_cases("experiment")) {
    CAPTURE(known.id, known.policy);
    Rooted rooted(known.instance, known.policy);
    if (!rooted.has_gap()) continue;
    std::vector<int> cuts(rooted.master.periods + 1);
    std::iota(cuts.begin(), cuts.end(), 0);
    Windows windows(rooted.grove(1000), rooted.root, cuts);
    finish(windows);
    CHECK(windows.bound() <= known.total * (1 + 2e-7) + 1e-4);
    ended_early += windows.bound() < known.total * (1 - 1e-6) ? 1 : 0;
  }
  CHECK(ended_early > 0);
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
