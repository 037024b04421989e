// The core's one entrance: an operation's name and JSON texts in, JSON messages out.
#pragma once

#include "api/operations/request.hpp"

namespace lotmaint::api {

void call(std::string_view operation, const Documents& documents, const Channel& channel);

}  // namespace lotmaint::api
