// The whole problem as one MILP: a path through each graph of runs, and lot sizing in the tight
// facility-location form. That form has P T^2 variables, so large instances get the plain one.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solve/milp/linear_model.hpp"
#include "solve/presolve/problem.hpp"

namespace lotmaint::milp {

// Where the decisions are among the model's variables.
struct Formulation {
  LinearModel model;
  std::vector<int> decisions;  // In the master's order.
  std::vector<int> lots;       // Likewise, one for each setup.
  // By use class, then bin: the whole number of units made. Empty where no rounding is needed.
  std::vector<std::vector<int>> units;
};

// Gives its size, if the problem has no exact model that a general solver could hold.
std::optional<std::string> too_large(const Problem& problem);

Formulation formulate(const Problem& problem, const std::vector<RunGraph>& graphs,
                      double maintenance_weight, Fill fill = Fill::capacity);

}  // namespace lotmaint::milp
