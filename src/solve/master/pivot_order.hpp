// An order in which to bring sparse columns into a basis with little fill.
#pragma once

#include "solve/master/basis.hpp"

namespace lotmaint {

// Laid end to end.
struct Columns {
  std::vector<Entry> entries;
  std::vector<int> starts{0};

  int count() const { return count_of(starts) - 1; }
  std::span<const Entry> operator[](int column) const {
    return std::span(entries).subspan(starts[column], starts[column + 1] - starts[column]);
  }
};

struct Pivot {
  int column = 0;
  int row = -1;  // That it should take, or -1 where size must decide.
};

// `taken` rows are not on offer.
std::vector<Pivot> pivot_order(const Columns& columns, std::vector<char> taken);

}  // namespace lotmaint
