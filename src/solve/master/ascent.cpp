#include "solve/master/ascent.hpp"

#include <algorithm>
#include <cmath>

namespace lotmaint {

Ascent::Ascent(Master& master)
    : master_(master),
      fixed_cost_(master.fixed_cost),
      prices_(master.rows.size()),
      direction_(prices_) {
  for (const Decision& decision : master.decisions) {
    fixes_.push_back(decision.first);
    if (decision.first == Fix::on) fixed_cost_ += decision.cost;
  }
  bound_ = measure(prices_, direction_);
}

// Returns the bound at these prices.
double Ascent::measure(const Series& prices, Series& overuse) {
  Series costs;
  std::fill(overuse.begin(), overuse.end(), 0);
  for (int b = 0; b < master_.block_count(); ++b) {
    Block& block = *master_.blocks[b];
    const Fixes fixes(fixes_, master_.first_decision[b]);
    Path path;
    costs.push_back(block.shortest_path(prices, fixes, path));
    master_.work += block.work;
    for (const Step step : path) {
      for_each_use(block.link(step, fixes).arc,
                   [&](int row, double amount) { overuse[row] += amount; });
    }
  }
  Series limits;
  for (int row = 0; row < master_.row_count(); ++row) {
    limits.push_back(master_.rows[row].limit);
    overuse[row] = (overuse[row] - limits[row]) / master_.rows[row].scale;
  }
  return lagrangian_bound(master_, fixed_cost_, costs, prices, limits);
}

void Ascent::climb(int steps, Watch& watch) {
  Series trial(prices_.size());
  Series overuse(prices_.size());
  for (int step = 0; step < steps && bound_ < infinity && !watch.expired(); ++step) {
    double length = 0;
    for (int row = 0; row < master_.row_count(); ++row) {
      if (prices_[row] > 0 || direction_[row] > 0) length += direction_[row] * direction_[row];
    }
    if (length < 1e-9) return;
    // It aims at a bound that is a few percent higher.
    const double size = stride_ * 0.05 * std::max(bound_, master_.typical_cost) / length;
    for (int row = 0; row < master_.row_count(); ++row) {
      trial[row] = std::max(0.0, prices_[row] + size * direction_[row] / master_.rows[row].scale);
    }
    const double bound = measure(trial, overuse);
    for (int row = 0; row < master_.row_count(); ++row)
      direction_[row] += 0.1 * (overuse[row] - direction_[row]);
    stride_ = std::min(2.0, stride_ * (bound > bound_ ? 1.2 : 0.88));
    if (bound <= bound_) continue;
    bound_ = bound;
    std::swap(prices_, trial);
  }
}

}  // namespace lotmaint
