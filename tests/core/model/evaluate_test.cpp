#include "model/evaluate.hpp"

#include "model/capacity.hpp"
#include "model/remarks.hpp"
#include "support/catch.hpp"
#include "support/dice.hpp"
#include "support/instances.hpp"
#include "support/tiny_plant.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

Plan table_7() {
  return {pm_plan("10010000"),
          {{22, 21, 23, 21, 23, 22, 21, 20}, {25, 25, 21, 26, 23, 22, 21, 19}}};
}

std::vector<std::string> broken(const Instance& instance, const Plan& plan) {
  const Evaluation evaluation = evaluate(instance, wear_of(instance), plan);
  std::vector<std::string> codes;
  for (const Violation& violation : evaluation.violations) {
    codes.push_back(explain(instance, evaluation, violation).code);
  }
  return codes;
}

std::vector<std::string> warned(const Instance& instance, const Plan& plan) {
  const std::vector<Wear> wear = wear_of(instance);
  std::vector<std::string> codes;
  for (const Remark& remark : warnings(instance, wear, evaluate(instance, wear, plan))) {
    codes.push_back(remark.code);
  }
  return codes;
}

using Codes = std::vector<std::string>;

}  // namespace

TEST_CASE("the lots of the article's Table 7 cost 65,690") {
  const Instance instance = article();
  const Evaluation evaluation = evaluate(instance, wear_of(instance), table_7());
  CHECK(evaluation.feasible());
  CHECK(evaluation.cost.pm == 8000);
  CHECK(evaluation.cost.repair == 8500);
  CHECK(evaluation.cost.setup == 16000);
  CHECK(evaluation.cost.unit == 31950);
  CHECK(evaluation.cost.holding == 40);
  CHECK(evaluation.cost.backorder == 1200);
  CHECK(evaluation.cost.total() == 65690);
}

TEST_CASE("the lots of the article's Table 5 cost 66,650") {
  const Instance instance = article();
  const Plan plan{pm_plan("10010010"),
                  {{22, 21, 23, 22, 22, 23, 20, 20}, {25, 25, 21, 25, 24, 21, 21, 20}}};
  const Evaluation evaluation = evaluate(instance, wear_of(instance), plan);
  CHECK(evaluation.feasible());
  CHECK(evaluation.cost.maintenance() == 17500);
  CHECK(evaluation.cost.production() == 49150);
}

TEST_CASE("availability divides both PM time and repair time by the period's length") {
  Instance instance = article();
  instance.period_length = 2;
  const Evaluation evaluation = evaluate(instance, wear_of(instance), table_7());
  const UnitPeriod first = evaluation.units[0][0];
  CHECK(first.failures == 1);
  CHECK(first.uptime / 2 == near(1 - (0.02 + 0.09) / 2));
  CHECK(evaluation.capacity[0][0] == near(50 * (2 - 0.02 - 0.09)));
}

TEST_CASE("the evaluator names each broken rule") {
  Instance instance = article();
  Plan plan = table_7();
  SECTION("capacity") {
    plan.lots[0][0] += 1;
    CHECK(broken(instance, plan) == Codes{"capacity"});
  }
  SECTION("setups take capacity") {
    instance.routes[0].setup_time = 0.004;  // Period 7 has 0.125 to spare, and this takes 0.2.
    CHECK(broken(instance, plan) == Codes{"capacity"});
  }
  SECTION("whole units") {
    plan.lots[0][0] += 0.5;
    CHECK(broken(instance, plan) == Codes{"whole_units"});
  }
  SECTION("never late") {
    instance.products[1].backorder_cost.clear();
    CHECK(broken(instance, plan) == Codes{"late"});
  }
  SECTION("final backlog") {
    plan.lots[0][7] -= 1;
    CHECK(broken(instance, plan).empty());
    instance.final_backlog_allowed = false;
    CHECK(broken(instance, plan) == Codes{"final_backlog"});
  }
  SECTION("PM rules") {
    instance.units[0].pm_rules[3] = PmRule::forbidden;
    instance.units[0].pm_rules[5] = PmRule::required;
    instance.units[0].max_pm = 0;
    plan.actions[0][0] = no_action;
    CHECK(broken(instance, plan) == Codes{"first_pm", "pm_forbidden", "pm_required", "max_pm"});
  }
}

TEST_CASE("warnings point out where an answer may mislead") {
  Instance instance = article();
  Plan plan = table_7();
  CHECK(warned(instance, plan).empty());
  SECTION("demand left unmet") {
    plan.lots[0][7] -= 1;
    CHECK(warned(instance, plan) == Codes{"unmet_demand"});
  }
  SECTION("a hazard that does not rise") {
    instance.units[0].lifetime = Weibull{GENERATE(0.5, 1.0), 2};
    CHECK(warned(instance, plan) == Codes{"no_wear"});
  }
  SECTION("no capacity left") {
    instance.units[0].repair_time = 0.5;
    CHECK(warned(instance, plan) == Codes{"no_capacity"});
  }
}

TEST_CASE("the mean rate is that of all states, each by its probability") {
  for (unsigned seed = 1; seed <= 100; ++seed) {
    CAPTURE(seed);
    const Instance instance = tiny_plant(seed, {.components = true});
    const Machine& machine = instance.machines[0];
    const Series up = Dice(seed).series(count_of(machine.units), {0, 0.3, 0.9, 0.97, 1});
    double mean = 0;
    for (const MachineState& state : states_of(instance, machine, 0, up)) {
      mean += state.rate * state.probability;
    }
    CHECK(mean_rate(instance, machine, 0, up) == Approx(mean).margin(1e-12));
  }
}
