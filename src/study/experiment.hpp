// The article's experiment: how often planning together beats the two simpler policies, over every
// combination of seven factors.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "solve/common/watch.hpp"

namespace lotmaint {

struct Factor {
  const char* name;
  const char* label;
  int level_count;
  std::array<double, 3> levels;
};

inline constexpr std::array<Factor, 7> experiment_factors{{
    {"pm_cost", "PM cost", 3, {4000, 6000, 8000}},
    {"repair_cost", "Repair cost", 3, {500, 1000, 2000}},
    {"pm_time", "PM time", 3, {0.02, 0.05, 0.07}},
    {"repair_time", "Repair time", 3, {0.05, 0.07, 0.09}},
    {"holding_cost", "Holding cost", 3, {40, 60, 80}},
    {"backorder_cost", "Backorder cost", 3, {150, 200, 250}},
    {"weibull", "Weibull shape and scale", 2, {2, 3}},
}};
constexpr int problems_per_trial = 1458;

// Problems count from 0, and the last factor changes fastest.
std::array<double, experiment_factors.size()> factor_values(int problem);

// Shares of problems, in percent.
struct Published {
  double n1, n2, n3;
};

struct Trial {
  double mean = 23;
  double fluctuation = 0.1;
  std::optional<Published> published;
};

// Tables 9 and 10, which share one trial.
inline constexpr std::array<Trial, 8> article_trials{{
    {23, 0.05, {{31.82, 19.82, 35.99}}},
    {23, 0.10, {{35.39, 24.07, 48.26}}},
    {23, 0.15, {{38.82, 28.81, 58.83}}},
    {23, 0.20, {{41.70, 31.39, 62.83}}},
    {23, 0.25, {{43.07, 34.91, 67.20}}},
    {23, 0.30, {{44.31, 37.11, 70.43}}},
    {24, 0.10, {{61.80, 61.59, 89.46}}},
    {25, 0.10, {{80.04, 85.53, 97.34}}},
}};
constexpr double published_mean_saving = 5.87;

Instance experiment_problem(const Trial& trial, std::uint64_t seed, int problem);

// The order of solving. It strides through the design, so a stopped trial is a fair sample.
int problem_in_turn(int turn);

struct ProblemCosts {
  int problem = 0;
  double integrated = 0;
  double cyclical = 0;
  double sequential = 0;
  bool proved = true;

  // In percent, and 0 within the solver's gap.
  double saving_against(double other) const;
};

ProblemCosts solve_problem(const Trial& trial, std::uint64_t seed, int problem,
                           const Host& host = {});

// In percent, and absent where they would be over no problems.
struct ExperimentFigures {
  int problems = 0;
  std::optional<double> n1, n2, n3;
  std::optional<double> mean_saving;     // Against the sequential policy, where there is one.
  std::optional<double> overall_saving;  // The same, over all problems.
};
ExperimentFigures figures_of(const std::vector<ProblemCosts>& problems);

struct FactorEffect {
  std::array<ExperimentFigures, 3> levels;
  double effect = 0;  // The spread of their overall savings.
};
FactorEffect effect_of(int factor, const std::vector<ProblemCosts>& problems);

}  // namespace lotmaint
