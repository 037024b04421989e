// Writes an instance less its first periods. It copies the user's own JSON, so that labels and
// short forms stay as they were.
#pragma once

#include "api/json/parse.hpp"
#include "api/json/record.hpp"
#include "study/advance.hpp"

namespace lotmaint::api {

// `source` is what `instance` was read from.
Json write_advanced(const Value& source, const Instance& instance, const Opening& opening,
                    int periods);

}  // namespace lotmaint::api
