// The optima of tiny instances with two products and whole units, by trying every plan. It shares
// only the hazard with the solver: costs, rules and policies are written out again from their
// definitions.
#pragma once

#include <optional>

#include "model/instance.hpp"
#include "solve/common/options.hpp"

namespace lotmaint::testing {

// With one machine, as in format 1.
Instance tiny_instance(unsigned seed);

// Each policy's total, or nothing if it has no plan.
using Optima = std::array<std::optional<double>, all_policies.size()>;
Optima brute_force(const Instance& instance);

inline std::optional<double> brute_force(const Instance& instance, Policy policy) {
  return brute_force(instance)[static_cast<int>(policy)];
}

}  // namespace lotmaint::testing
