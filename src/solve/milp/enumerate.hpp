// The method `enumerate`, which is the article's: one lot-sizing MILP for each PM plan.
#pragma once

#include <optional>
#include <string>

#include "solve/search/search.hpp"

namespace lotmaint {

// Says how many plans there are, if they are too many to try.
std::optional<std::string> too_many_plans(const Problem& problem);

void solve_by_enumeration(Search& search);

}  // namespace lotmaint
