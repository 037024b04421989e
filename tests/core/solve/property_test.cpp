#include <algorithm>

#include "study/compare.hpp"
#include "support/brute_force.hpp"
#include "support/catch.hpp"
#include "support/checks.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

constexpr unsigned seeds = 120;

std::optional<double> optimum_of(const Instance& instance) {
  const Result result = solve(instance, {});
  return result.best ? std::optional(result.total()) : std::nullopt;
}

void check_with_brute_force(Policy policy) {
  for (unsigned seed = 1; seed <= seeds; ++seed) {
    const Instance instance = tiny_instance(seed);
    const std::optional<double> optimum = brute_force(instance, policy);
    for (const Method method : {Method::branch_and_price, Method::glpk, Method::enumerate}) {
      CAPTURE(seed, method);
      check_against(solve(instance, {policy, method, 600}), optimum);
    }
  }
}

}  // namespace

TEST_CASE("integrated plans match brute force") { check_with_brute_force(Policy::integrated); }
TEST_CASE("cyclical plans match brute force") { check_with_brute_force(Policy::cyclical); }
TEST_CASE("sequential plans match brute force") { check_with_brute_force(Policy::sequential); }
TEST_CASE("production-first plans match brute force") {
  check_with_brute_force(Policy::production_first);
}

TEST_CASE("switching a shortcut off changes no optimum") {
  const auto shortcut =
      GENERATE(&Shortcuts::drop_dominated_runs, &Shortcuts::cap_capacity,
               &Shortcuts::open_free_setups, &Shortcuts::cost_ceiling, &Shortcuts::find_shortage);
  for (unsigned seed = 1; seed <= seeds / 2; ++seed) {
    CAPTURE(seed);
    const Instance instance = tiny_instance(seed);
    Options options{all_policies[seed % 3], Method::automatic, 600};
    options.shortcuts.*shortcut = false;
    check_against(solve(instance, options), brute_force(instance, options.policy));
  }
}

TEST_CASE("the order of products does not change the cost") {
  for (unsigned seed = 1; seed <= seeds; ++seed) {
    CAPTURE(seed);
    Instance instance = tiny_instance(seed);
    const std::optional<double> optimum = optimum_of(instance);
    std::swap(instance.products[0], instance.products[1]);
    std::swap(instance.products[0].routes, instance.products[1].routes);
    instance.refresh_routes();
    check_against(solve(instance, {}), optimum);
  }
}

TEST_CASE("scaling all costs scales the optimum") {
  const double factor = GENERATE(1e-6, 700.0);
  const auto scale = [&](std::initializer_list<Series*> costs) {
    for (Series* series : costs) {
      for (double& cost : *series) cost *= factor;
    }
  };
  for (unsigned seed = 1; seed <= seeds; ++seed) {
    CAPTURE(seed, factor);
    Instance instance = tiny_instance(seed);
    std::optional<double> optimum = optimum_of(instance);
    if (optimum) *optimum *= factor;
    scale({&instance.units[0].pm_cost, &instance.units[0].repair_cost});
    for (Product& made : instance.products) {
      scale({&made.holding_cost, &made.making.setup_cost, &made.making.unit_cost,
             &made.backorder_cost});
    }
    instance.refresh_routes();
    for (const Method method : {Method::branch_and_price, Method::glpk}) {
      check_against(solve(instance, {.method = method}), optimum);
    }
  }
}

TEST_CASE("integrated is never above another policy, nor its bound above any plan") {
  for (unsigned seed = 1; seed <= seeds; ++seed) {
    CAPTURE(seed);
    const Instance instance = tiny_instance(seed);
    const Comparison results = compare(instance, {});
    for (const Result& other : results) {
      if (!other.best) continue;
      REQUIRE(results[0].best);
      CHECK(results[0].total() <= other.total() * (1 + 1e-7));
      CHECK(results[0].lower_bound <= other.total() * (1 + 1e-11));
    }
  }
}
