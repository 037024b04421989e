// Tiny random plants in format 2, with two products and whole units.
#pragma once

#include "model/instance.hpp"

namespace lotmaint::testing {

// What a plant may have, beside two machines, calendars, greatest ages and crews.
struct Features {
  bool services = false;
  bool components = false;
  bool rules = false;
};

Instance tiny_plant(unsigned seed, Features features);

}  // namespace lotmaint::testing
