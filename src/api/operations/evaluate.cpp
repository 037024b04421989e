#include "api/format/write.hpp"
#include "api/operations/common.hpp"
#include "api/operations/operations.hpp"

namespace lotmaint::api {

Json evaluate_operation(Request& request) {
  Instance instance;
  Plan plan;
  if (!read_plan_documents(request, instance, plan)) return {};
  const std::vector<Wear> wear = wear_of(instance);
  return write_evaluation(instance, wear, evaluate(instance, wear, std::move(plan)));
}

}  // namespace lotmaint::api
