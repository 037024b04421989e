#include "study/experiment.hpp"

#include <map>
#include <set>

#include "solve/solve.hpp"
#include "support/catch.hpp"

namespace lotmaint {
namespace {

TEST_CASE("A trial solves each combination of the factors once") {
  std::set<std::array<double, 7>> combinations;
  for (int turn = 0; turn < problems_per_trial; ++turn) {
    combinations.insert(factor_values(problem_in_turn(turn)));
  }
  CHECK(combinations.size() == 3 * 3 * 3 * 3 * 3 * 3 * 2);
  CHECK(*combinations.begin() == std::array<double, 7>{4000, 500, 0.02, 0.05, 40, 150, 2});
  CHECK(*combinations.rbegin() == std::array<double, 7>{8000, 2000, 0.07, 0.09, 80, 250, 3});
}

TEST_CASE("Demands are uniform over the trial's whole numbers") {
  const auto [mean, fluctuation, lowest, highest] = GENERATE(
      table<double, double, int, int>({{23, 0.2, 18, 28}, {25, 0.1, 22, 28}, {23, 0, 23, 23}}));
  std::map<double, int> counts;
  for (int problem = 0; problem < problems_per_trial; ++problem) {
    const Instance instance = experiment_problem({mean, fluctuation}, 1, problem);
    for (const Product& product : instance.products) {
      for (const double demand : product.demand) ++counts[demand];
    }
  }
  CHECK(counts.begin()->first == lowest);
  CHECK(counts.rbegin()->first == highest);
  for (const auto& [demand, count] : counts) {
    CHECK(count == near(16.0 * problems_per_trial / (highest - lowest + 1), 0.08));
  }
}

TEST_CASE("A problem costs what three separate solves give") {
  const Trial trial{23, 0.2};
  const int problem = problem_in_turn(GENERATE(range(0, 12)));
  const Instance instance = experiment_problem(trial, 1, problem);
  const ProblemCosts costs = solve_problem(trial, 1, problem);
  CHECK(costs.proved);
  CHECK(costs.integrated == near(solve(instance, {}).total()));
  CHECK(costs.cyclical == near(solve(instance, {.policy = Policy::cyclical}).total()));
  CHECK(costs.sequential == near(solve(instance, {.policy = Policy::sequential}).total()));
}

TEST_CASE("Shares and savings follow their definitions") {
  // Problems 0 and 2 have the first Weibull, and 1 and 3 the second. The last is a tie.
  const std::vector<ProblemCosts> problems{
      {0, 90, 95, 100}, {2, 80, 80, 100}, {1, 70, 75, 70}, {3, 60, 60, 60 + 1e-10}};
  const ExperimentFigures figures = figures_of(problems);
  CHECK(figures.n1 == 50);
  CHECK(figures.n2 == 50);
  CHECK(figures.n3 == 50);
  CHECK(figures.mean_saving.value_or(0) == near(15));
  CHECK(figures.overall_saving.value_or(0) == near(7.5));

  const FactorEffect weibull = effect_of(6, problems);
  CHECK(weibull.effect == near(15));
  CHECK(weibull.levels[0].n1 == 100);
  CHECK_FALSE(weibull.levels[1].n3);
  CHECK(effect_of(0, problems).effect == 0);
}

}  // namespace
}  // namespace lotmaint
