// A problem as blocks and rows. This is the only place that says which there are.
#pragma once

#include "solve/master/master.hpp"
#include "solve/presolve/problem.hpp"

namespace lotmaint {

// The products' blocks come first, and the first rows are the bins, then any for crews. It refers
// to `problem`. Products in `by_levels` get the slower and tighter block even where their rules do
// not need it.
Master assemble(const Problem& problem, double maintenance_weight,
                const std::vector<bool>& by_levels = {});

// The known plan as the master sees it, if the problem's scope allows it.
std::unique_ptr<Witness> witness_of(const Problem& problem, const Master& master,
                                    const DebugSolution& known, double maintenance_weight);

}  // namespace lotmaint
