// A plan and a bound within milliseconds, for any engine to improve on.
#pragma once

#include "solve/search/search.hpp"

namespace lotmaint {

void find_first_plan(Search& search);

}  // namespace lotmaint
