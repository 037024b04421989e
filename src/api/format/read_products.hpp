// The products of an instance, and their routes.
#pragma once

#include "api/format/table.hpp"
#include "model/instance.hpp"

namespace lotmaint::api {

// The machines must have been read.
void read_products(const Field& products, Reading& reading, Instance& instance);

}  // namespace lotmaint::api
