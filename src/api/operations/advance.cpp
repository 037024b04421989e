#include "api/format/write_advanced.hpp"
#include "api/operations/common.hpp"
#include "api/operations/operations.hpp"
#include "model/remarks.hpp"

namespace lotmaint::api {

Json advance_operation(Request& request) {
  Instance instance;
  Plan plan;
  int periods = 0;
  const auto read_periods = [&](const Field& root) {
    if (instance.period_count() == 1) {
      return root["periods"].fault("The instance has only one period, so none would remain.");
    }
    periods =
        static_cast<int>(root["periods"].number({1, instance.period_count() - 1.0, false, true}));
    root["periods"].advise(" At least one period must pass, and one must remain.");
  };
  if (!read_plan_documents(request, instance, plan) || !request.read(2, read_periods)) return {};
  const Evaluation priced = evaluate(instance, wear_of(instance), std::move(plan));
  if (!priced.feasible()) {
    const Remark broken = explain(instance, priced, priced.violations[0]);
    request.issues.push_back({"", "The plan does not fit the instance. " + broken.message});
    return {};
  }
  Json advanced;
  request.read(0, [&](const Field& root) {
    advanced =
        write_advanced(root.value(), instance, opening_after(instance, priced, periods), periods);
  });
  return advanced;
}

}  // namespace lotmaint::api
