// What a planner should be told about a plan: the rules it breaks, and where it may mislead.
#pragma once

#include <string>
#include <vector>

#include "model/evaluate.hpp"

namespace lotmaint {

struct Remark {
  std::string code;
  std::string message;
};

Remark explain(const Instance& instance, const Evaluation& evaluation, const Violation& violation);

std::vector<Remark> warnings(const Instance& instance, const std::vector<Wear>& wear,
                             const Evaluation& evaluation);

}  // namespace lotmaint
