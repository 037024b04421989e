#include "api/operations/common.hpp"

#include "api/format/read.hpp"

namespace lotmaint::api {

bool read_instance_document(Request& request, Instance& instance) {
  return request.read(0, [&](const Field& root) { instance = read_instance(root); });
}

bool read_plan_documents(Request& request, Instance& instance, Plan& plan) {
  return read_instance_document(request, instance) &&
         request.read(1, [&](const Field& root) { plan = read_plan(root, instance); });
}

Part read_part(Request& request, int index, int count) {
  Part part;
  const bool sound = request.read(index, [&](const Field& root) {
    const Range items{.highest = static_cast<double>(count), .whole = true};
    part = {static_cast<int>(root["from"].number(items)),
            static_cast<int>(root["to"].number(items))};
  });
  return sound ? part : Part{};
}

}  // namespace lotmaint::api
