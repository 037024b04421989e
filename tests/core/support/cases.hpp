// The reference cases, whose totals come from other solvers.
#pragma once

#include <string>
#include <vector>

#include "model/instance.hpp"
#include "solve/common/options.hpp"

namespace lotmaint::testing {

struct Case {
  std::string id;
  Instance instance;
  Policy policy = Policy::integrated;
  double total = 0;
};

// Those of a file in tests/data/cases that have a plan, each under the next of three policies.
std::vector<Case> solved_cases(const std::string& file);

}  // namespace lotmaint::testing
