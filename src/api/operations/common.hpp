// What several operations read alike.
#pragma once

#include "api/operations/request.hpp"
#include "model/instance.hpp"
#include "model/plan.hpp"

namespace lotmaint::api {

// These return whether all is sound so far. The instance is the first document, a plan the second.
bool read_instance_document(Request& request, Instance& instance);
bool read_plan_documents(Request& request, Instance& instance, Plan& plan);

// The items from `from` up to, not including, `to`.
struct Part {
  int from = 0;
  int to = 0;
};
Part read_part(Request& request, int index, int count);

}  // namespace lotmaint::api
