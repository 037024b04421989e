// Why a problem has no plan, in a planner's words.
#pragma once

#include <optional>
#include <string>

#include "solve/presolve/problem.hpp"

namespace lotmaint {

// What can be seen without a search.
std::optional<std::string> plain_obstacle(const Problem& problem);

// Once a search has shown that no actions keep the rules.
std::string why_no_actions(const Problem& problem);

// Once a search has shown that there are such actions, but no lots.
std::string why_no_lots(const Problem& problem);

}  // namespace lotmaint
