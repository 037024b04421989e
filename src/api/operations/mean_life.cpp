#include "api/format/lifetime.hpp"
#include "api/operations/operations.hpp"

namespace lotmaint::api {

Json mean_life_operation(Request& request) {
  Lifetime lifetime;
  const bool sound = request.read(0, [&](const Field& root) {
    if (!root.object({"lifetime", "mean"})) return;
    const Field mean = root["mean"];
    lifetime = read_lifetime(root["lifetime"], 1, mean.given());
    if (!mean.given()) return;
    const double wanted = mean.number(positives);
    if (root.has_faults() || set_mean_life(lifetime, wanted)) return;
    mean.fault("This lifetime cannot be scaled to that mean life.");
  });
  if (!sound) return {};
  // A table's mean depends on the length of a period.
  const bool is_table = std::holds_alternative<FailureTable>(lifetime);
  return Record()
      .number("mean", is_table ? std::nullopt : mean_life(lifetime))
      .json("lifetime", write_lifetime(lifetime))
      .take();
}

}  // namespace lotmaint::api
