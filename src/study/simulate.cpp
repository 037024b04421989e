#include "study/simulate.hpp"

#include <algorithm>
#include <memory>

#include "model/poisson.hpp"
#include "study/execution.hpp"
#include "study/random.hpp"

namespace lotmaint {
namespace {

double fill_rate(const Instance& instance, double late_units) {
  double demand = 0;
  for (const Product& product : instance.products) demand += sum(product.demand);
  return demand > 0 ? std::max(0.0, 1 - late_units / demand) : 1;
}

double late_units(const Instance& instance, const Evaluation& planned) {
  double units = 0;
  for (int p = 0; p < instance.product_count(); ++p) {
    for (int t = 0; t < instance.period_count(); ++t) {
      units += std::min(planned.backorder[p][t], instance.products[p].demand[t]);
    }
  }
  return units;
}

double dearest_on_time(const Instance& instance, const Product& product) {
  double due = product.initial_backlog;
  int orders = 0;
  for (const double demand : product.demand) {
    due += demand;
    orders += demand > 0 ? 1 : 0;
  }
  const double setups_per_unit = due > 0 ? std::max(orders, 1) / due : 0;
  double making = 0;
  for (const int r : product.routes) {
    const Route& route = instance.routes[r];
    making =
        std::max(making, greatest(route.unit_cost) + greatest(route.setup_cost) * setups_per_unit);
  }
  return making + sum(product.holding_cost);
}

// One plan's runs. Until `finish`, the fields of `risk` hold sums.
class Sampler {
 public:
  Sampler(const Instance& instance, const Evaluation& planned, const Series& late_costs, Risk& risk)
      : instance_(instance),
        planned_(planned),
        execution_(instance, planned.plan, late_costs),
        failures_(instance.unit_count() * instance.period_count()),
        risk_(risk) {
    risk.expected_failures.resize(instance.period_count());
    risk.unit_failures.assign(planned.units.size(), risk.expected_failures);
    risk.shortfall_chance = risk.mean_failures = risk.failure_variance = risk.expected_failures;
    for (int t = 0; t < instance.period_count(); ++t) {
      for (const std::vector<UnitPeriod>& unit : planned.units) {
        laws_.emplace_back(unit[t].failures);
        risk.expected_failures[t] += unit[t].failures;
      }
    }
  }

  // One draw for each period and unit.
  void run(const Series& draws) {
    const int units = instance_.unit_count();
    for (int t = 0, i = 0, periods = instance_.period_count(); t < periods; ++t) {
      // Squares of the counts themselves would cancel where the mean is large.
      double surprise = -risk_.expected_failures[t];
      for (int u = 0; u < units; ++u, ++i) {
        surprise += failures_[i] = laws_[i].quantile(draws[i]);
        risk_.unit_failures[u][t] += failures_[i];
      }
      risk_.mean_failures[t] += surprise;
      risk_.failure_variance[t] += surprise * surprise;
    }
    const Outcome outcome = execution_.run(failures_, risk_.shortfall_chance);
    risk_.costs.push_back(outcome.cost.total());
    for (const auto& [name, part, format] : cost_parts) risk_.mean_cost.*part += outcome.cost.*part;
    late_units_ += outcome.late_units;
    risk_.unmet += outcome.unmet;
    risk_.late_chance += outcome.broke_promise ? 1 : 0;
  }

  void finish(const Series& first_costs) {
    const auto runs = static_cast<double>(first_costs.size());
    Series differences(first_costs.size());
    for (std::size_t run = 0; run < first_costs.size(); ++run) {
      differences[run] = saving(first_costs[run], risk_.costs[run]).amount;
      risk_.dearer_chance += differences[run] > 0 ? 1 : 0;
      risk_.cheaper_chance += differences[run] < 0 ? 1 : 0;
    }
    risk_.difference = estimate_mean(differences);
    risk_.cost = estimate_mean(risk_.costs);
    const Saving shortfall = saving(risk_.cost.mean, planned_.cost.total());
    risk_.excess = {0 - shortfall.amount, 0 - shortfall.share};
    risk_.fill_rate = fill_rate(instance_, late_units_ / runs);
    risk_.planned_fill_rate = fill_rate(instance_, late_units(instance_, planned_));
    for (const auto& [name, part, format] : cost_parts) risk_.mean_cost.*part /= runs;
    for (const auto share :
         {&Risk::dearer_chance, &Risk::cheaper_chance, &Risk::late_chance, &Risk::unmet}) {
      risk_.*share /= runs;
    }
    for (int t = 0; t < instance_.period_count(); ++t) {
      const double surprise = risk_.mean_failures[t] / runs;
      const double squares = risk_.failure_variance[t] - runs * surprise * surprise;
      risk_.failure_variance[t] = std::max(0.0, squares) / std::max(1.0, runs - 1);
      risk_.mean_failures[t] = std::max(0.0, risk_.expected_failures[t] + surprise);
      risk_.shortfall_chance[t] /= runs;
      for (Series& unit : risk_.unit_failures) unit[t] /= runs;
    }
  }

 private:
  const Instance& instance_;
  const Evaluation& planned_;
  Execution execution_;
  std::vector<Poisson> laws_;
  Series failures_;
  double late_units_ = 0;
  Risk& risk_;
};

void add_histograms(Simulation& simulation) {
  double lowest = infinity;
  double highest = 0;
  for (Risk& risk : simulation.risks) {
    sort_ascending(risk.costs);
    lowest = std::min(lowest, risk.costs.front());
    highest = std::max(highest, risk.costs.back());
  }
  simulation.bins = bin_edges(lowest, highest);
  for (Risk& risk : simulation.risks) risk.histogram = histogram(risk.costs, simulation.bins);
}

}  // namespace

Series late_costs(const Instance& instance, const RiskSettings& settings) {
  double backorder = 0;
  for (const Product& product : instance.products) {
    if (product.may_be_late()) backorder = std::max(backorder, greatest(product.backorder_cost));
  }
  Series costs;
  for (const Product& product : instance.products) {
    const double usual = std::max(backorder, dearest_on_time(instance, product));
    costs.push_back(product.may_be_late() ? 0 : settings.late_cost.value_or(usual));
  }
  return costs;
}

Simulation simulate(const Instance& instance, const std::vector<const Evaluation*>& plans,
                    const RiskSettings& settings, const std::function<bool(int runs)>& stop) {
  if (plans.empty()) return {};
  Simulation simulation{.risks = std::vector<Risk>(plans.size())};
  std::vector<std::unique_ptr<Sampler>> samplers(plans.size());
  const Series late = late_costs(instance, settings);
  for (std::size_t i = 0; i < plans.size(); ++i) {
    samplers[i] = std::make_unique<Sampler>(instance, *plans[i], late, simulation.risks[i]);
  }
  const int runs_between_stops = 1 + 10'000 / (instance.route_count() * instance.period_count());
  Series draws(instance.unit_count() * instance.period_count());
  while (simulation.runs < settings.runs) {
    Random(settings.seed, simulation.runs++).fill_uniform(draws);
    for (const auto& sampler : samplers) sampler->run(draws);
    if (simulation.runs % runs_between_stops == 0 && stop && stop(simulation.runs)) break;
  }
  for (const auto& sampler : samplers) sampler->finish(simulation.risks[0].costs);
  add_histograms(simulation);
  return simulation;
}

}  // namespace lotmaint
