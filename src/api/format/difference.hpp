// A difference between two costs, from JSON and to it.
#pragma once

#include "api/json/field.hpp"
#include "api/json/record.hpp"
#include "study/difference.hpp"

namespace lotmaint::api {

// From {cost, other, nested}. Each cost is a number, or {policy, status, lower_bound, total}.
Difference read_difference(const Field& root);

Json write_difference(const Difference& difference);

}  // namespace lotmaint::api
