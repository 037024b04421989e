// A plan and a bound within milliseconds, for any engine to improve on.
#pragma once

#include "solve/search/search.hpp"

namespace lotmaint {

void find_first_plan(Search& search);

// Offers a plan whose actions and lots follow prices on the bins.
void plan_by_prices(Search& search, std::span<const double> prices);

// Offers the plan, and what can be made of it if it no longer fits.
void start_from(Search& search, const Plan& plan);

}  // namespace lotmaint
