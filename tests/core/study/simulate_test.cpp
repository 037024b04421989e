#include "study/simulate.hpp"

#include <cmath>

#include "study/execution.hpp"
#include "support/catch.hpp"
#include "support/instances.hpp"

namespace lotmaint {
namespace {

using testing::article;
using testing::instance_from;
using testing::pm_plan;

// The article's Tables 7 and 5.
Plan optimal_plan() {
  return {pm_plan("10010000"),
          {{22, 21, 23, 21, 23, 22, 21, 20}, {25, 25, 21, 26, 23, 22, 21, 19}}};
}
Plan cyclical_plan() {
  return {pm_plan("10010010"),
          {{22, 21, 23, 22, 22, 23, 20, 20}, {25, 25, 21, 25, 24, 21, 21, 20}}};
}

Risk risk_of(const Instance& instance, const Plan& plan, const RiskSettings& settings) {
  const Evaluation planned = evaluate(instance, wear_of(instance), plan);
  return simulate(instance, {&planned}, settings).risks[0];
}

// Capacity is 10, less 4 for each failure, of which there is 1 a period on average.
Instance small_plant(const std::string& products) {
  return instance_from(R"({"machine": {"rate": 10, "pm_cost": 50, "pm_time": 0, "repair_cost": 100,
    "repair_time": 0.4, "lifetime": {"distribution": "exponential", "mean": 1}}, "products": [)" +
                       products + "]}");
}

TEST_CASE("Under the expected failures, a plan costs what the article says") {
  const Instance instance = article();
  const Plan plan = optimal_plan();
  Series shortfalls(8);
  const Series expected{0.25, 0.75, 1.25, 0.25, 0.75, 1.25, 1.75, 2.25};
  CHECK(Execution(instance, plan, {0, 0}).run(expected, shortfalls).cost.total() == near(65'690));
  CHECK(sum(shortfalls) == 0);
}

TEST_CASE("With no repair time, the mean is the planned cost and failures are Poisson") {
  Instance instance = article();
  instance.units[0].repair_time = 0;
  constexpr int runs = 20'000;
  const Risk risk = risk_of(instance, optimal_plan(), {.runs = runs});
  // Only the repairs vary: 8.5 are expected, at 1,000 each.
  const double error = 1000 * std::sqrt(8.5 / runs);
  CHECK(risk.cost.standard_error.value_or(0) == near(error, 0.03));
  CHECK(risk.cost.mean == Approx(65'690).margin(4 * error));
  CHECK(risk.mean_cost.production() == near(49'190));
  CHECK(risk.fill_rate == near(risk.planned_fill_rate));
  CHECK(sum(risk.shortfall_chance) == 0);
  const Series expected{0.25, 0.75, 1.25, 0.25, 0.75, 1.25, 1.75, 2.25};
  for (int t = 0; t < 8; ++t) {
    const double mean = expected[t];
    CHECK(risk.mean_failures[t] == Approx(mean).margin(4 * std::sqrt(mean / runs)));
    CHECK(risk.failure_variance[t] ==
          Approx(mean).margin(4 * std::sqrt((mean + 2 * mean * mean) / runs)));
  }
}

TEST_CASE("One period matches a calculation by hand") {
  const Instance instance = small_plant(
      R"({"demand": [6], "holding_cost": 1, "setup_cost": 20, "unit_cost": 2, "backorder_cost": 30})");
  const Risk risk = risk_of(instance, {pm_plan("1"), {{6}}}, {.runs = 100'000});
  // 0 or 1 failures: all 6 are made, for 32. With 2: 2 are made, for 24 + 4 * 30. More: 6 * 30.
  const double at_most_one = 2 / std::exp(1);
  const double two = 0.5 / std::exp(1);
  const double more = 1 - at_most_one - two;
  const double mean = 50 + 100 + 32 * at_most_one + 144 * two + 180 * more;
  CHECK(risk.cost.mean == Approx(mean).margin(2));
  CHECK(risk.excess.amount == Approx(mean - 182).margin(2));
  CHECK(risk.shortfall_chance[0] == Approx(1 - at_most_one).margin(0.005));
  CHECK(risk.fill_rate == Approx(at_most_one + two / 3).margin(0.005));
  CHECK(risk.unmet == Approx(4 * two + 6 * more).margin(0.03));
  CHECK(percentile(risk.costs, 5) == 82);
  CHECK(percentile(risk.costs, 50) == 182);
  CHECK(percentile(risk.costs, 95) == 530);
}

TEST_CASE("The least urgent lot is cut, and is made up from spare capacity") {
  const Instance instance = small_plant(R"(
    {"demand": [4, 0, 0], "holding_cost": 1, "setup_cost": 20, "backorder_cost": 3,
     "setup_time": 0.1},
    {"demand": [5, 7, 0], "holding_cost": 1, "setup_cost": 0})");
  const Plan plan{pm_plan("100"), {{4, 0, 0}, {5, 7, 0}}};
  Execution execution(instance, plan, {0, 1000});
  Series shortfalls(3);

  // Capacities 6, 10, 10. The first product makes 0, 2 and 2, each after a setup that takes 1.
  const Outcome mild = execution.run({1, 0, 0}, shortfalls);
  CHECK(mild.cost.setup == 40);
  CHECK(mild.cost.backorder == 3 * (4 + 2));
  CHECK(mild.late_units == 4);
  CHECK_FALSE(mild.broke_promise);
  CHECK(shortfalls == Series{1, 0, 0});

  // Capacities 10, 2, 2. The second product, which may never be late, owes 5 and then 3.
  const Outcome bad = execution.run({0, 2, 2}, shortfalls);
  CHECK(bad.cost.backorder == 1000 * (5 + 3));
  CHECK(bad.unmet == 3);
  CHECK(bad.broke_promise);
  CHECK(shortfalls == Series{1, 1, 0});
}

TEST_CASE("A cut lot is whole only where units are") {
  Instance instance = small_plant(
      R"({"demand": [2], "holding_cost": 0, "setup_cost": 0, "backorder_cost": 1, "capacity_use": 4})");
  const Plan plan{pm_plan("1"), {{2}}};
  Series shortfalls(1);
  CHECK(Execution(instance, plan, {0}).run({1}, shortfalls).unmet == 1);
  instance.whole_units = false;
  CHECK(Execution(instance, plan, {0}).run({1}, shortfalls).unmet == near(0.5));
}

TEST_CASE("Plans meet the same draws, whatever stands beside them") {
  const Instance instance = article();
  const Evaluation best = evaluate(instance, wear_of(instance), optimal_plan());
  const Evaluation cyclical = evaluate(instance, wear_of(instance), cyclical_plan());
  const Simulation all = simulate(instance, {&best, &cyclical, &best}, {.runs = 500, .seed = 9});
  CHECK(all.risks[1].costs == risk_of(instance, cyclical_plan(), {.runs = 500, .seed = 9}).costs);
  CHECK(all.risks[1].costs != risk_of(instance, cyclical_plan(), {.runs = 500, .seed = 8}).costs);
  CHECK(all.risks[1].difference.mean == near(all.risks[1].cost.mean - all.risks[0].cost.mean));
  CHECK(all.risks[2].difference.standard_error == 0);
  // The two plans have the same ages up to period 6.
  CHECK(all.risks[1].mean_failures[5] == all.risks[0].mean_failures[5]);
  CHECK(sum(all.risks[1].histogram) == near(1));
}

TEST_CASE("A stopped simulation equals a shorter one") {
  const Instance instance = article();
  const Evaluation best = evaluate(instance, wear_of(instance), optimal_plan());
  const Simulation stopped = simulate(instance, {&best}, {}, [](int /*runs*/) { return true; });
  REQUIRE(stopped.runs < RiskSettings{}.runs);
  CHECK(stopped.risks[0].cost.mean ==
        risk_of(instance, optimal_plan(), {.runs = stopped.runs}).cost.mean);
}

}  // namespace
}  // namespace lotmaint
