// A machine's capacity depends on the ages of all its components at once.
#pragma once

#include <vector>

#include "solve/presolve/unit_graph.hpp"

namespace lotmaint {

// One exact graph over their joint ages, or nothing if that takes more than `most_runs`.
std::optional<RunGraph> joint_graph(const Problem& problem, int machine, int most_runs);

// A bound on the runs that it would take.
double joint_size(const Problem& problem, int machine);

// Terms for a graph of each component's own. Their supplies add up to at least the capacity, and to
// just that where each has its `usual` availability.
std::vector<UnitTerms> separate_terms(const Problem& problem, int machine, const Series& usual);

}  // namespace lotmaint
