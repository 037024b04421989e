// Actions from true ages, for a plant whose graphs are relaxed. Each unit in turn takes its
// cheapest schedule, given the stops, the crews and the availabilities that the others leave it.
#pragma once

#include <cstdint>
#include <span>

#include "solve/search/search.hpp"

namespace lotmaint {

// Whether the graphs may mislead, and the scope leaves each unit's schedule free.
bool needs_timetable(const Problem& problem);

// Improves `actions`, which may break rules, when capacity is worth `prices` by bin, or nothing if
// they are empty. Returns the work that it took.
std::int64_t improve_timetable(const Search& search, std::span<const double> prices,
                               Actions& actions);

}  // namespace lotmaint
