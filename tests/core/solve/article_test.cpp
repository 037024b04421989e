// Fitouhi and Nourelfath (2012), Tables 4 and 6. docs/model.md says where we depart from the text.
#include "solve/milp/formulation.hpp"
#include "study/compare.hpp"
#include "support/catch.hpp"
#include "support/instances.hpp"
#include "support/linear.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

struct Row {
  const char* pm;
  double maintenance;
  double production;
};

constexpr std::array<Row, 8> table_4{{{"11111111", 34000, 47950},
                                      {"10101010", 20000, 48230},
                                      {"10010010", 17500, 49150},
                                      {"10001000", 16000, 51790},
                                      {"10000100", 16500, 56350},
                                      {"10000010", 18000, 61520},
                                      {"10000001", 20500, 64790},
                                      {"10000000", 20000, 66150}}};

Result solve_under(const Instance& instance, const char* pm, Method method = Method::automatic) {
  return solve_with(instance, pm_plan(pm), {.method = method});
}

}  // namespace

TEST_CASE("the fixed intervals give the article's Table 4") {
  const Instance instance = article();
  const Method method = GENERATE(Method::glpk, Method::branch_and_price);
  std::vector<IntervalRow> rows;
  compare_intervals(instance, {.method = method}, {},
                    [&](const IntervalRow& row) { rows.push_back(row); });
  REQUIRE(rows.size() == table_4.size());
  for (std::size_t k = 0; k < rows.size(); ++k) {
    CHECK(rows[k].interval == k + 1);
    CHECK(rows[k].actions == pm_plan(table_4[k].pm));
    CHECK(rows[k].maintenance == table_4[k].maintenance);
    REQUIRE(rows[k].result.status == Status::optimal);
    CHECK(rows[k].result.best->cost.production() == table_4[k].production);
  }
}

TEST_CASE("the plans of the article's Table 6 and text have their costs") {
  const Row row = GENERATE(Row{"11010001", 21500, 47950}, Row{"10010000", 16500, 49190},
                           Row{"11010000", 19500, 47990}, Row{"11010010", 20500, 47950});
  const Cost cost = solve_under(article(), row.pm).best.value().cost;
  CHECK(cost.maintenance() == row.maintenance);
  CHECK(cost.production() == row.production);
}

TEST_CASE("the last three rows of Table 4 have no plan that meets all demand") {
  Instance instance = article();
  instance.final_backlog_allowed = false;
  for (std::size_t k = 0; k < table_4.size(); ++k) {
    CHECK(solve_under(instance, table_4[k].pm).status ==
          (k < 5 ? Status::optimal : Status::infeasible));
  }
}

TEST_CASE("the printed cap on lots would not give the last four rows of Table 4") {
  const Instance instance = article();
  const std::array capped_costs{56950, 62420, 66100, 67150};
  for (std::size_t k = 4; k < table_4.size(); ++k) {
    const Problem problem(instance, {.given = pm_plan(table_4[k].pm)}, {});
    milp::Formulation form = milp::formulate(problem, problem.graphs, 0);
    for (int p = 0; p < problem.products; ++p) {
      double still_to_come = sum(problem.net_demand[p]);
      for (int t = 0; t < problem.periods; ++t) {
        form.model.variables[form.lots[p * problem.periods + t]].upper = still_to_come;
        still_to_come -= problem.net_demand[p][t];
      }
    }
    CHECK(optimum_of(form.model) == near(capped_costs[k - 4]));
  }
}

TEST_CASE("every method gives the article's four policies") {
  const Instance instance = article();
  const Method method = GENERATE(Method::glpk, Method::enumerate, Method::branch_and_price);
  const Comparison results = compare(instance, {.method = method, .time_limit = 600});
  const std::array<Row, 4> expected{{{"10010000", 16500, 49190},
                                     {"10010010", 17500, 49150},
                                     {"10001000", 16000, 51790},
                                     {"11010010", 20500, 47950}}};
  for (std::size_t policy = 0; policy < results.size(); ++policy) {
    const Result& result = results[policy];
    REQUIRE(result.status == Status::optimal);
    // Under production first, 11010100 ties: it has the same runs in another order.
    if (result.policy != Policy::production_first) {
      CHECK(result.best->plan.actions == pm_plan(expected[policy].pm));
    }
    CHECK(result.best->cost.maintenance() == expected[policy].maintenance);
    CHECK(result.total() == expected[policy].maintenance + expected[policy].production);
    CHECK(result.lower_bound == near(result.total(), 1e-7));
  }
  CHECK(saving(results[0].total(), results[1].total()).share == Approx(0.014).margin(5e-4));
  CHECK(saving(results[0].total(), results[2].total()).share == Approx(0.031).margin(5e-4));
}
