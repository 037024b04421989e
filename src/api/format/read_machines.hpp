// The machines of an instance, and their units.
#pragma once

#include "api/format/table.hpp"
#include "model/instance.hpp"

namespace lotmaint::api {

void read_machines(const Field& root, Reading& reading, Instance& instance);

}  // namespace lotmaint::api
