// The integrated MILP as a file for any other solver.
#pragma once

#include <string>

#include "model/instance.hpp"

namespace lotmaint {

enum class ModelFormat { lp, mps };

std::string model_file(const Instance& instance, ModelFormat format);

}  // namespace lotmaint
