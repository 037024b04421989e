// Fixes the likeliest decisions and solves again, until a plan comes out or none can.
#pragma once

#include "solve/tree/tree.hpp"

namespace lotmaint {

void dive(const Grove& grove, Relaxation relaxation);

}  // namespace lotmaint
