// Tiny random instances, and their optima by trying every plan. It shares only the hazard with the
// solver: costs, rules and policies are written out again from their definitions.
#pragma once

#include <optional>

#include "model/instance.hpp"
#include "solve/common/options.hpp"

namespace lotmaint::testing {

Instance tiny_instance(unsigned seed);

// The policy's total, or nothing if it has no plan.
std::optional<double> brute_force(const Instance& instance, Policy policy);

}  // namespace lotmaint::testing
