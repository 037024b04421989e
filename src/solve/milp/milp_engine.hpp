// The method `glpk`.
#pragma once

#include "solve/search/search.hpp"

namespace lotmaint {

// Ends with no proof where GLPK fails, or where the numbers lie too far apart to trust it.
void solve_with_glpk(Search& search);

// Offers what it finds, and returns a bound on all plans with these actions.
double solve_actions_with_glpk(Search& search, const Actions& actions);

}  // namespace lotmaint
