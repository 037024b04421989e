#include "api/format/difference.hpp"

#include <array>

#include "api/format/read.hpp"
#include "api/format/write.hpp"

namespace lotmaint::api {
namespace {

Bounds read_bounds(const Field& cost) {
  if (!cost["total"].given()) {
    const double total = cost.number({});
    return {total, total};
  }
  const Policy policy = read_policy(cost["policy"]);
  const bool proved = cost["status"].text() == name_of(Status::optimal);
  return bounds_of(policy, proved, {cost["lower_bound"].number({}), cost["total"].number({})});
}

Json write_margin(const std::optional<Margin>& margin) {
  if (!margin) return {};
  return Record()
      .number("amount", margin->saving.amount)
      .number("share", margin->saving.share)
      .number("excess", margin->excess)
      .take();
}

}  // namespace

Difference read_difference(const Field& root) {
  const Bounds base = read_bounds(root["cost"]);
  const Bounds other = read_bounds(root["other"]);
  return difference(base, other, root["nested"].boolean());
}

Json write_difference(const Difference& difference) {
  static constexpr std::array verdicts{"same", "more", "less", "open"};
  return Record()
      .text("verdict", verdicts[static_cast<int>(difference.verdict)])
      .flag("exact", difference.exact)
      .json("least", write_margin(difference.least))
      .json("most", write_margin(difference.most))
      .take();
}

}  // namespace lotmaint::api
