// Compares what is due by each period with the most that can be made by then.
#pragma once

#include <optional>
#include <string>

#include "solve/presolve/problem.hpp"

namespace lotmaint {

std::optional<std::string> first_shortage(const Problem& problem);

}  // namespace lotmaint
