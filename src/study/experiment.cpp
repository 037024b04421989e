#include "study/experiment.hpp"

#include <algorithm>
#include <cmath>

#include "solve/solve.hpp"
#include "study/random.hpp"
#include "study/statistics.hpp"

namespace lotmaint {
namespace {

std::optional<double> ratio(double part, double whole) {
  return whole > 0 ? std::optional(part / whole) : std::nullopt;
}

}  // namespace

std::array<double, experiment_factors.size()> factor_values(int problem) {
  std::array<double, experiment_factors.size()> values{};
  for (std::size_t i = values.size(); i-- > 0;) {
    const Factor& factor = experiment_factors[i];
    values[i] = factor.levels[problem % factor.level_count];
    problem /= factor.level_count;
  }
  return values;
}

Instance experiment_problem(const Trial& trial, std::uint64_t seed, int problem) {
  constexpr int periods = 8;
  const auto [pm_cost, repair_cost, pm_time, repair_time, holding_cost, backorder_cost, weibull] =
      factor_values(problem);
  Instance instance;
  for (int t = 1; t <= periods; ++t) instance.period_names.push_back(std::to_string(t));
  instance.machines.emplace_back().rate.assign(periods, 50);
  Unit unit;
  unit.pm_cost.assign(periods, pm_cost);
  unit.repair_cost.assign(periods, repair_cost);
  unit.pm_time = pm_time;
  unit.repair_time = repair_time;
  unit.lifetime = Weibull{weibull, weibull};
  unit.pm_rules.assign(periods, PmRule::free);
  unit.pm_rules[0] = PmRule::required;
  instance.add_unit(unit);

  // Halves round to even, which keeps the range centred: 22 to 28 for 25 with 10%.
  const double lowest = std::nearbyint(tidy((1 - trial.fluctuation) * trial.mean));
  const double highest = std::nearbyint(tidy((1 + trial.fluctuation) * trial.mean));
  Random random(seed, problem);
  for (const char* name : {"A", "B"}) {
    Product& product = instance.products.emplace_back();
    product.name = name;
    for (int t = 0; t < periods; ++t) {
      product.demand.push_back(random.whole_between(lowest, highest));
    }
    product.holding_cost.assign(periods, holding_cost);
    product.backorder_cost.assign(periods, backorder_cost);
    product.making.setup_cost.assign(periods, 1000);
    product.making.unit_cost.assign(periods, 90);
    instance.add_route({product.making, instance.product_count() - 1});
  }
  return instance;
}

int problem_in_turn(int turn) {
  constexpr int stride = 901;  // Near the golden section of 1,458, and no divisor in common.
  return turn * stride % problems_per_trial;
}

double ProblemCosts::saving_against(double other) const {
  const double share = saving(integrated, other).share;
  return share > Options{}.gap ? 100 * share : 0;
}

ProblemCosts solve_problem(const Trial& trial, std::uint64_t seed, int problem, const Host& host) {
  const Instance instance = experiment_problem(trial, seed, problem);
  const Result best = solve(instance, {}, host);
  ProblemCosts costs{.problem = problem, .proved = best.status == Status::optimal};
  // All demand may be late here, so only a stop can leave a search without a plan.
  if (!best.best) return costs;
  costs.integrated = best.total();
  const auto total_under = [&](Policy policy) {
    // A policy that may choose the optimum needs no search. About half of them may.
    if (may_choose(instance, policy, *best.best)) return costs.integrated;
    const Result result = solve(instance, {.policy = policy}, host);
    costs.proved &= result.status == Status::optimal;
    return result.best ? result.total() : costs.integrated;
  };
  costs.cyclical = total_under(Policy::cyclical);
  costs.sequential = total_under(Policy::sequential);
  return costs;
}

ExperimentFigures figures_of(const std::vector<ProblemCosts>& problems) {
  double beats_sequential = 0;
  double beats_cyclical = 0;
  double beats_both = 0;
  double savings = 0;
  for (const ProblemCosts& costs : problems) {
    const double saved = costs.saving_against(costs.sequential);
    const bool cyclical_beaten = costs.saving_against(costs.cyclical) > 0;
    savings += saved;
    beats_sequential += saved > 0 ? 1 : 0;
    beats_cyclical += cyclical_beaten ? 1 : 0;
    beats_both += saved > 0 && cyclical_beaten ? 1 : 0;
  }
  const auto count = static_cast<int>(problems.size());
  return {.problems = count,
          .n1 = ratio(100 * beats_sequential, count),
          .n2 = ratio(100 * beats_cyclical, count),
          .n3 = ratio(100 * beats_both, beats_sequential),
          .mean_saving = ratio(savings, beats_sequential),
          .overall_saving = ratio(savings, count)};
}

FactorEffect effect_of(int factor, const std::vector<ProblemCosts>& problems) {
  const Factor& design = experiment_factors[factor];
  FactorEffect result;
  double lowest = 100;
  double highest = 0;
  for (int level = 0; level < design.level_count; ++level) {
    std::vector<ProblemCosts> at_level;
    for (const ProblemCosts& costs : problems) {
      if (factor_values(costs.problem)[factor] == design.levels[level]) at_level.push_back(costs);
    }
    result.levels[level] = figures_of(at_level);
    lowest = std::min(lowest, result.levels[level].overall_saving.value_or(lowest));
    highest = std::max(highest, result.levels[level].overall_saving.value_or(highest));
  }
  result.effect = std::max(0.0, highest - lowest);
  return result;
}

}  // namespace lotmaint
