#include "api/operations/common.hpp"
#include "api/operations/operations.hpp"
#include "solve/milp/model_file.hpp"

namespace lotmaint::api {

Json export_operation(Request& request) {
  static constexpr std::array names{"lp", "mps"};
  Instance instance;
  int format = 0;
  read_instance_document(request, instance);
  if (!request.read(1, [&](const Field& root) { format = root["format"].choice(names); }))
    return {};
  if (const std::optional<std::string> reason = no_model_file(instance)) {
    request.issues.push_back({"", *reason});
    return {};
  }
  return Json::text(model_file(instance, static_cast<ModelFormat>(format)));
}

}  // namespace lotmaint::api
