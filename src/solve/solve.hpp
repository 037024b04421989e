// Solves an instance under one policy, with the chosen engine.
#pragma once

#include <optional>
#include <string>

#include "solve/common/options.hpp"
#include "solve/common/result.hpp"
#include "solve/common/watch.hpp"

namespace lotmaint {

// Why the method cannot take on this instance, if it cannot.
std::optional<std::string> refusal(const Instance& instance, const Options& options);

bool may_choose(const Instance& instance, Policy policy, const Evaluation& plan);

Result solve(const Instance& instance, const Options& options, const Host& host = {});

// With these actions in place of the policy's own.
Result solve_with(const Instance& instance, const Actions& actions, const Options& options,
                  const Host& host = {});

}  // namespace lotmaint
