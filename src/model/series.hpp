// A list of numbers, most often one for each period.
#pragma once

#include <algorithm>
#include <limits>
#include <numeric>
#include <vector>

namespace lotmaint {

using Series = std::vector<double>;

constexpr double infinity = std::numeric_limits<double>::infinity();

inline double sum(const Series& series) {
  return std::accumulate(series.begin(), series.end(), 0.0);
}

// 0 for an empty one.
inline double greatest(const Series& series) {
  return series.empty() ? 0 : *std::max_element(series.begin(), series.end());
}

// Indices are ints throughout, and the format's limits keep them small.
template <class List>
int count_of(const List& list) {
  return static_cast<int>(list.size());
}

}  // namespace lotmaint
