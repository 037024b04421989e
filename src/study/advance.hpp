// The instance that remains once the first periods have gone as planned.
#pragma once

#include <optional>
#include <vector>

#include "model/evaluate.hpp"

namespace lotmaint {

// What it starts from. All else is cut or shifted.
struct Opening {
  Series ages;  // By unit, like the next.
  std::vector<std::optional<double>> max_pms;
  Series inventories;  // By product, like the next.
  Series backlogs;
};

Opening opening_after(const Instance& instance, const Evaluation& plan, int periods);

}  // namespace lotmaint
