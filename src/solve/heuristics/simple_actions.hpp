// Actions that cost almost nothing to find, for the first plans.
#pragma once

#include <vector>

#include "solve/search/search.hpp"

namespace lotmaint {

// Those of least cost, those of most capacity, and the best few fixed intervals. They differ from
// each other, and some may break a rule.
std::vector<Actions> simple_actions(const Search& search);

}  // namespace lotmaint
