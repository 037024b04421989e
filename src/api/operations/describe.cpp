#include "api/format/write.hpp"
#include "api/operations/common.hpp"
#include "api/operations/operations.hpp"
#include "study/overview.hpp"

namespace lotmaint::api {

Json describe_operation(Request& request) {
  Instance instance;
  if (!read_instance_document(request, instance)) return {};
  Record out;
  Json& names = out.json("period_names", Json::texts(instance.period_names)).list("product_names");
  for (const Product& product : instance.products) names.push_back(Json::text(product.name));
  Record aims;
  for (const Policy policy : all_policies) {
    aims.text(name_of(policy), aim_of(policy) == Aim::production ? "production" : "total");
  }
  const Unit& unit = instance.units[0];
  const WearCurve curve = wear_curve(instance, unit);
  return out.numbers("demand_load", demand_load(instance))
      .number("mean_life", mean_life(unit.lifetime))
      .record("wear", Record().numbers("age", curve.age).numbers("failures", curve.failures))
      .record("aims", aims)
      .take();
}

}  // namespace lotmaint::api
