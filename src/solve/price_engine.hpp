// The method `branch_and_price`: our own search.
#pragma once

#include "solve/search/search.hpp"

namespace lotmaint {

void solve_with_branch_and_price(Search& search, const Options& options);

}  // namespace lotmaint
