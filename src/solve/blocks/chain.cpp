#include "solve/blocks/chain.hpp"

#include <algorithm>
#include <utility>

namespace lotmaint {

Chain::Chain(std::vector<Purchase> by_period)
    : Block(count_of(by_period) + 1, 0),
      purchases_(std::move(by_period)),
      steps_(purchases_.size()) {}

double Chain::shortest_path(std::span<const double> prices, const Fixes& /*fixes*/, Path& path) {
  double length = 0;
  for (int t = 0; t < count_of(purchases_); ++t) {
    double price = purchases_[t].cost;
    for (const auto [row, amount] : purchases_[t].uses) price += prices[row] * amount;
    steps_[t] = {t + 1, price < 0 ? 1 : 0};
    length += std::min(0.0, price);
  }
  path = steps_;
  return length;
}

Link Chain::link(Step step, const Fixes& /*fixes*/) const {
  Link link{{step.stage - 1}, {step.stage}, {.code = step.code}};
  if (step.code == 0) return link;
  const Purchase& purchase = purchases_[step.stage - 1];
  link.arc.cost = purchase.cost;
  link.arc.uses = purchase.uses.data();
  link.arc.use_count = static_cast<std::int16_t>(purchase.uses.size());
  return link;
}

Cutter Chain::cut(const Cutting& cutting) {
  return [this, &cutting](int /*from*/, int /*to*/, std::span<const int> rows) {
    std::vector<Purchase> within;
    for (const Purchase& purchase : purchases_) {
      if (rows[purchase.uses[0].row] < 0) continue;
      Purchase& part = within.emplace_back(Purchase{purchase.cost});
      for (const auto [row, amount] : purchase.uses) {
        if (rows[row] >= 0) part.uses.push_back({rows[row], amount});
        if (rows[row] < 0) part.cost += cutting.prices[row] * amount;
      }
    }
    return Fragment{within.empty() ? nullptr : std::make_unique<Chain>(std::move(within))};
  };
}

}  // namespace lotmaint
