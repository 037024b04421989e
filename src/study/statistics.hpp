// What the studies say about a sample.
#pragma once

#include <optional>

#include "model/series.hpp"

namespace lotmaint {

struct Estimate {
  double mean = 0;
  std::optional<double> standard_error;  // Needs two values.
};
Estimate estimate_mean(const Series& sample);

void sort_ascending(Series& sample);

// The least value that `percent` of the sample does not pass.
double percentile(const Series& sorted, int percent);

// Round, evenly spaced edges of some 20 to 50 bins, from at most `lowest` to above `highest`.
Series bin_edges(double lowest, double highest);

// The share of the sample in each bin.
Series histogram(const Series& sorted, const Series& edges);

// The short decimal that `value` is but for rounding, such as 0.3 for 0.1 + 0.2, or else `value`.
double tidy(double value);

}  // namespace lotmaint
