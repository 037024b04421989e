// A lifetime, from JSON and to it.
#pragma once

#include "api/json/field.hpp"
#include "api/json/record.hpp"
#include "model/lifetime.hpp"

namespace lotmaint::api {

// With `scale_follows`, the parameter that a mean life settles may be left out.
Lifetime read_lifetime(const Field& field, double period_length, bool scale_follows = false);

Json write_lifetime(Lifetime lifetime);

}  // namespace lotmaint::api
