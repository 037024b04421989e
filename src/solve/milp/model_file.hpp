// The integrated MILP as a file for any other solver.
#pragma once

#include <optional>
#include <string>

#include "model/instance.hpp"

namespace lotmaint {

enum class ModelFormat { lp, mps };

// Why there is none, if so.
std::optional<std::string> no_model_file(const Instance& instance);

std::string model_file(const Instance& instance, ModelFormat format);

}  // namespace lotmaint
