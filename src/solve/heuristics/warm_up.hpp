// The simplex takes seconds on a large plant, so a bound and a fair plan come first.
#pragma once

#include "solve/master/master.hpp"
#include "solve/search/search.hpp"

namespace lotmaint {

// Does nothing on a small master. Otherwise it also leaves the master its first prices.
void warm_up(Master& master, Search& search);

}  // namespace lotmaint
