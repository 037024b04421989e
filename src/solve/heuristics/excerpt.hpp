// A stretch of periods as an instance of its own. It starts from a plan's stocks and ages, and must
// end with them, so that any plan for it can take the place of that stretch.
#pragma once

#include "solve/master/block.hpp"
#include "solve/presolve/problem.hpp"

namespace lotmaint {

struct Excerpt {
  Instance instance;
  Scope scope;
  Plan plan;  // The stretch as it is.
};

Excerpt excerpt_of(const Problem& problem, const Evaluation& whole, Window window);

// The whole plan, with `part` from period `first` on.
Plan spliced(Plan whole, const Plan& part, int first);

}  // namespace lotmaint
