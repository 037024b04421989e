// The answer to one solve.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "model/evaluate.hpp"
#include "model/remarks.hpp"
#include "model/saving.hpp"
#include "solve/common/options.hpp"

namespace lotmaint {

enum class Status { optimal, feasible, infeasible, unknown };

// What a solve spends its time on.
enum class Phase { presolve, first_plan, root, tree, neighbourhoods, windows, stock_table, glpk };
using PhaseTimes = std::array<double, static_cast<int>(Phase::glpk) + 1>;

struct Result {
  Status status = Status::unknown;
  Policy policy = Policy::integrated;
  Method method = Method::automatic;
  std::optional<Evaluation> best;
  double lower_bound = 0;
  std::string message;  // Why there is no plan.
  std::vector<Remark> warnings;
  double seconds = 0;
  PhaseTimes phases{};
  std::int64_t nodes = 0;
  LargePaths taken;

  // Only with a plan.
  double total() const { return best->cost.total(); }
  double gap() const { return saving(lower_bound, total()).share; }
};

// The warning for a bound that a checked plan has refuted.
inline Remark refuted_bound() {
  return {"bound_refuted",
          "The search reached a bound that a plan refutes, which is a fault in lotmaint. The plan "
          "keeps every rule, but is not proved best."};
}

}  // namespace lotmaint
