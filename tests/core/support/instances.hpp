// Instances for tests.
#pragma once

#include <string>

#include "model/instance.hpp"
#include "model/plan.hpp"

namespace lotmaint::testing {

std::string article_text();
Instance article();

// Throws if the text has faults.
Instance instance_from(const std::string& text);

// From a text such as "10010000".
Actions pm_plan(const std::string& digits);

}  // namespace lotmaint::testing
