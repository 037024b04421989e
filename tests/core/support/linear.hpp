// GLPK as the second opinion on small models.
#pragma once

#include "solve/milp/glpk.hpp"

namespace lotmaint::testing {

// Infinite where the model is infeasible.
inline double optimum_of(const milp::LinearModel& model) {
  double optimum = 0;
  const auto note = [&](double bound) {
    optimum = bound;
    return false;
  };
  Watch watch(infinity);
  run_glpk(model, {[](const Series& /*values*/) {}, note}, watch);
  return optimum;
}

}  // namespace lotmaint::testing
