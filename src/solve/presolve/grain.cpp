#include "solve/presolve/grain.hpp"

#include <algorithm>
#include <cmath>

#include "model/rounding.hpp"

namespace lotmaint {

double common_grain(double base, const Series& loads) {
  for (const int parts : {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 50, 100}) {
    const double grain = base / parts;
    const auto divides = [&](double load) {
      return std::abs(load - grain * std::round(load / grain)) <= last_digits / 2 * load;
    };
    if (std::all_of(loads.begin(), loads.end(), divides)) return grain;
  }
  return 0;
}

}  // namespace lotmaint
