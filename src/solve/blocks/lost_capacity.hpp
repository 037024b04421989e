// The capacity that fixes leave unusable: the loads of setups that are fixed on, and once a bin's
// setups and its machine's age are all fixed, what whole lots must leave idle. Their loads add up
// to a multiple of their common grain, so no plan under those fixes can use the rest.
#pragma once

#include <span>

#include "solve/master/block.hpp"
#include "solve/presolve/problem.hpp"

namespace lotmaint {

bool can_lose_capacity(const Problem& problem);

// Takes it off the limits of the bins' rows.
void subtract_lost_capacity(const Problem& problem, std::span<const Fix> fixes,
                            std::span<double> limits);

}  // namespace lotmaint
