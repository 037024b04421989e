#include "api/format/read.hpp"
#include "model/words.hpp"

namespace lotmaint::api {

Actions read_actions(const Field& root, const Instance& instance) {
  const Series pm = root["pm"].numbers(instance.period_count(), {.highest = 1, .whole = true});
  return {Schedule(pm.begin(), pm.end())};
}

// Other fields are let through, so that a whole result serves as a plan.
Plan read_plan(const Field& root, const Instance& instance) {
  if (!root.object() || read_format(root["format"], "The plan") == 0) return {};
  Plan plan{read_actions(root, instance)};
  const Field products = root["products"];
  const int count = products.list("products");
  if (count >= 0 && count != instance.product_count()) {
    products.fault("The plan has " + counted(count, "product") + ", but the instance has " +
                   in_words(instance.product_count()) + ".");
    return plan;
  }
  // One lot may meet the demand of every period.
  const int periods = instance.period_count();
  const Range lots{.highest = quantity_range.highest * periods};
  for (int p = 0; p < count; ++p) {
    if (products[p].object()) plan.lots.push_back(products[p]["production"].numbers(periods, lots));
  }
  return plan;
}

}  // namespace lotmaint::api
