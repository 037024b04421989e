// The four policies side by side, and the fixed PM intervals one by one.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "solve/policy/policy.hpp"
#include "solve/solve.hpp"

namespace lotmaint {

using Comparison = std::array<Result, all_policies.size()>;  // In the order of `Policy`.

// Solves `options.policy` first, and passes each result to `on_result` as it comes.
Comparison compare(const Instance& instance, const Options& options, const Host& host = {},
                   const std::function<void(const Result&)>& on_result = {});

struct IntervalRow {
  double interval = 1;  // In periods, and the same for every unit.
  Actions actions;
  double maintenance = 0;
  Result result;
};

// The intervals share the time limit. Those that it does not reach get no lots.
void compare_intervals(const Instance& instance, const Options& options, const Host& host,
                       const std::function<void(const IntervalRow&)>& on_row);

}  // namespace lotmaint
