// The only door to GLPK.
#pragma once

#include <cstdint>
#include <functional>

#include "solve/common/watch.hpp"
#include "solve/milp/linear_model.hpp"

namespace lotmaint::milp {

struct GlpkListener {
  std::function<void(const Series& values)> on_solution;
  // Hears each bound on the objective. Returns true when that is enough.
  std::function<bool(double bound)> on_bound;
};

struct GlpkOutcome {
  bool failed = false;
  std::int64_t nodes = 0;
};

// An infeasible model has the bound infinity. After a failure, GLPK is ready for the next model.
GlpkOutcome run_glpk(const LinearModel& model, const GlpkListener& listener, Watch& watch);

}  // namespace lotmaint::milp
