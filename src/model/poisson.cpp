#include "model/poisson.hpp"

#include <algorithm>
#include <cmath>

namespace lotmaint {
namespace {

// Above this mean, the expansion gives the table's count in all but a few draws in a million.
constexpr double largest_tabulated_mean = 10'000;

// The Cornish-Fisher expansion of the quantile around the normal one, z.
double expanded_quantile(double mean, double probability) {
  const double z = normal_quantile(probability);
  const double deviation = std::sqrt(mean);
  return std::floor(mean + deviation * z + (2 + z * z) / 6 - z * (2 + z * z) / (72 * deviation));
}

}  // namespace

double normal_quantile(double probability) {
  constexpr double root_of_two_pi = 2.5066282746310002;
  const double tail = std::min(probability, 1 - probability);
  // Hastings' approximation has three digits, and each of Halley's steps triples them.
  const double t = std::sqrt(-2 * std::log(tail));
  double z = t - (2.30753 + 0.27061 * t) / (1 + t * (0.99229 + 0.04481 * t));
  for (int round = 0; round < 2; ++round) {
    const double excess = std::erfc(z / std::sqrt(2.0)) / 2 - tail;
    const double step = excess * root_of_two_pi * std::exp(z * z / 2);
    z += step / (1 - z * step / 2);
  }
  return probability < 0.5 ? -z : z;
}

Poisson::Poisson(double mean) : mean_(mean) {
  if (mean > largest_tabulated_mean) return;
  // Counts further out are rarer than the smallest uniform number. Weights relative to the first
  // count's need no exp(-mean), which would underflow.
  least_count_ = std::max(0.0, std::floor(mean - 9 * std::sqrt(mean)));
  double total = 0;
  double count = least_count_;
  double weight = 1;
  while (total + weight > total) {
    cumulative_.push_back(total += weight);
    weight *= mean / ++count;
  }
  for (double& probability : cumulative_) probability /= total;
}

double Poisson::quantile(double probability) const {
  if (cumulative_.empty()) return expanded_quantile(mean_, probability);
  // Most counts are small. Adding up comparisons spares the branches, which no processor can guess.
  constexpr int few = 4;
  if (cumulative_.size() > few && probability <= cumulative_[few]) {
    int count = 0;
    for (int i = 0; i < few; ++i) count += cumulative_[i] < probability ? 1 : 0;
    return least_count_ + count;
  }
  const auto found = std::lower_bound(cumulative_.begin(), cumulative_.end(), probability);
  return least_count_ + static_cast<double>(found - cumulative_.begin());
}

}  // namespace lotmaint
