// Takes slight overloads off a plan with fractional lots. What a full period cannot hold moves, by
// the cheapest way, to lots that the plan makes anyway. So no setup is added.
#pragma once

#include "solve/presolve/problem.hpp"

namespace lotmaint {

// The most by which any load passes what `fill` allows, as a share of its machine's size.
double overload(const Problem& problem, const Evaluation& plan, Fill fill);

// An overload stays where it has nowhere to go.
Plan trimmed(const Problem& problem, const Evaluation& plan, Fill fill);

}  // namespace lotmaint
