#include "study/statistics.hpp"

#include <algorithm>
#include <cmath>

namespace lotmaint {

Estimate estimate_mean(const Series& sample) {
  const auto count = static_cast<double>(sample.size());
  // Measured from one of them, equal values have exactly their value as their mean.
  double offset = 0;
  double reach = 0;
  for (const double value : sample) {
    offset += value - sample[0];
    reach = std::max(reach, std::abs(value - sample[0]));
  }
  const double mean = sample[0] + offset / count;
  if (count < 2) return {mean};
  if (reach == 0) return {mean, 0};
  double squares = 0;
  for (const double value : sample) {
    const double deviation = (value - mean) / reach;  // A worn-out machine's would overflow.
    squares += deviation * deviation;
  }
  return {mean, reach * std::sqrt(squares / (count - 1) / count)};
}

// With no comparison of ours, libc++ takes its ready-made sort, which inlines nothing in wasm.
void sort_ascending(Series& sample) {
  std::sort(sample.begin(), sample.end(), [](double a, double b) { return a < b; });
}

double percentile(const Series& sorted, int percent) {
  return sorted[(sorted.size() * percent + 99) / 100 - 1];
}

Series bin_edges(double lowest, double highest) {
  const double spread = highest - lowest;
  const double least_width = spread > 1e-9 * highest ? spread / 50 : std::max(highest / 100, 1.0);
  double width = std::pow(10, std::floor(std::log10(least_width)));
  for (const double factor : {2.0, 2.5, 2.0}) {
    if (width < least_width) width *= factor;
  }
  double step = std::floor(lowest / width);
  Series edges{std::min(lowest, tidy(step * width))};
  while (edges.back() <= highest) edges.push_back(tidy(++step * width));
  return edges;
}

Series histogram(const Series& sorted, const Series& edges) {
  Series shares(edges.size() - 1);
  std::size_t bin = 0;
  for (const double value : sorted) {
    while (value >= edges[bin + 1]) ++bin;
    ++shares[bin];
  }
  for (double& share : shares) share /= static_cast<double>(sorted.size());
  return shares;
}

double tidy(double value) {
  const double size = std::abs(value);
  if (size < 1e-10 || size > 1e11) return value;
  const double shift = std::pow(10, 11 - std::floor(std::log10(size)));
  const double rounded = std::round(value * shift) / shift;
  return std::abs(rounded - value) <= 1e-15 * size ? rounded : value;
}

}  // namespace lotmaint
