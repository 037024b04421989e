// Some of the policies on one instance, as a study needs them many times over.
#pragma once

#include <span>
#include <vector>

#include "solve/solve.hpp"

namespace lotmaint {

// A policy that may choose any PM plan takes another's plan, where time kept it from finding one
// as good.
void share_plans(std::span<Result> results);

// The plan among earlier results from which a solve under `policy` should start: that policy's own,
// or else the cheapest. Only a search that ran out of time passes its plan on. So a study that is
// all proved has the very plans of separate solves, in whatever order it was made.
std::optional<Plan> plan_to_pass(std::span<const Result> earlier, Policy policy);

// One result for each policy, in their order. `neighbours` are those of a similar instance.
std::vector<Result> solve_policies(const Instance& instance, const std::vector<Policy>& policies,
                                   Options options, const Host& host = {},
                                   std::span<const Result> neighbours = {});

// Whether each ended in a proof, of an optimum or that there is no plan.
bool all_proved(const std::vector<Result>& results);

}  // namespace lotmaint
