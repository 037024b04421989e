// What fixed plans cost when failures are random. All plans meet the same draws.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "model/evaluate.hpp"
#include "model/saving.hpp"
#include "study/statistics.hpp"

namespace lotmaint {

struct RiskSettings {
  int runs = 10'000;
  std::uint64_t seed = 1;
  std::optional<double> late_cost;  // For products that have no backorder cost.
};

// By product, what one unit costs that is a period late and may not be. 0 where it may.
//
// Unless the settings say, it is what the dearest way of being on time costs: to make the unit in
// a lot of one period's demand, and hold it through the horizon. It is at least any backorder cost.
Series late_costs(const Instance& instance, const RiskSettings& settings);

struct Risk {
  Series costs;  // Of each run, ascending.
  Estimate cost;
  Cost mean_cost;
  // The mean less the planned cost, and that as a share of the planned cost.
  Saving excess;
  Series histogram;

  // Against the first plan, run by run.
  Estimate difference;
  double dearer_chance = 0;
  double cheaper_chance = 0;

  double fill_rate = 0;
  double planned_fill_rate = 0;
  double late_chance = 0;
  double unmet = 0;

  // By period, over the whole plant.
  Series shortfall_chance;
  Series expected_failures;
  Series mean_failures;
  Series failure_variance;

  std::vector<Series> unit_failures;  // The mean, by unit and period.
};

struct Simulation {
  int runs = 0;
  std::vector<Risk> risks;  // One for each plan.
  Series bins;
};

// `stop` hears every so often how many runs are done, and returns true to end with those.
Simulation simulate(const Instance& instance, const std::vector<const Evaluation*>& plans,
                    const RiskSettings& settings, const std::function<bool(int runs)>& stop = {});

}  // namespace lotmaint
