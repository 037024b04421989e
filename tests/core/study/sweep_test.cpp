#include "study/sweep.hpp"

#include "study/policies.hpp"
#include "support/catch.hpp"
#include "support/instances.hpp"

namespace lotmaint {
namespace {

using testing::article;
using testing::pm_plan;

const Input* input(std::string_view name) {
  for (const Input& known : all_inputs()) {
    if (known.field->name == name) return &known;
  }
  return nullptr;
}

TEST_CASE("Even steps are the decimals that one would type") {
  CHECK(evenly_spaced({0.1, 0.5}, 5) == Series{0.1, 0.2, 0.3, 0.4, 0.5});
  CHECK(evenly_spaced({-1, 1}, 3) == Series{-1, 0, 1});
  CHECK(evenly_spaced({2, 3}, 1) == Series{2});
}

TEST_CASE("A point changes its inputs and nothing else") {
  const Sweep sweep{
      article(),
      {{{input("repair_time")}, {0, 0.05, 0.1}}, {{input("demand"), 1, true}, {1, 1.1}}}};
  REQUIRE(sweep.point_count() == 6);
  const Instance instance = sweep.instance_at(4);
  CHECK(instance.units[0].repair_time == 0.05);
  CHECK(instance.products[0].demand == article().products[0].demand);
  CHECK(instance.products[1].demand == Series{28, 28, 24, 28, 25, 24, 22, 22});
}

TEST_CASE("A product that may never be late stays so") {
  Instance instance = article();
  instance.products[0].backorder_cost.clear();
  vary(instance, {input("backorder_cost")}, 5);
  CHECK_FALSE(instance.products[0].may_be_late());
  CHECK(instance.products[1].backorder_cost == Series(8, 5));
}

TEST_CASE("The article's own point of a sweep has the article's costs") {
  const Sweep sweep{article(), {{{input("pm_cost")}, evenly_spaced({2000, 6000}, 5)}}};
  const std::vector<Result> results = solve_policies(
      sweep.instance_at(2), {Policy::integrated, Policy::cyclical, Policy::sequential}, {});
  REQUIRE(all_proved(results));
  CHECK(results[0].total() == near(65'690));
  CHECK(results[1].total() == near(66'650));
  CHECK(results[2].total() == near(67'790));
}

TEST_CASE("The best PM plan changes only where the last one stops being best") {
  // Tables 6 and 4 have plans that cost 57,690 + 2 c and 54,650 + 3 c. Take these as the only
  // two: they tie at c = 3,040.
  const Sweep sweep{article(), {{{input("pm_cost")}, {3000, 3040, 4000, 4100, 4200}}}};
  std::vector<Stretch> stretches;
  add_point(stretches, sweep, 0, pm_plan("10010010"), 63'650);
  add_point(stretches, sweep, 1, pm_plan("10010000"), 63'770);
  add_point(stretches, sweep, 2, pm_plan("10010000"), 65'690);
  add_point(stretches, sweep, 4, pm_plan("10010000"), 66'090);
  REQUIRE(stretches.size() == 2);
  CHECK(stretches[0].last == 1);
  CHECK(stretches[1].last == 2);
}

}  // namespace
}  // namespace lotmaint
