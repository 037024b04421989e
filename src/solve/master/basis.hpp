// The inverse of the working basis, in product form: a diagonal, then one sparse factor for each
// exchange. It says how much each basic variable (a slot) grows for one more unit of each row.
#pragma once

#include <span>
#include <vector>

#include "model/series.hpp"

namespace lotmaint {

struct Entry {
  int index = 0;
  double value = 0;
};

class Basis {
 public:
  // Each row's own slot takes `loads` from it.
  void reset(std::span<const double> loads);

  // From amounts by row to the slots' values that take just those, in place.
  void solve(std::span<double> values) const;

  // From weights by slot to what one unit of each row adds to the weighted sum, in place.
  void solve_back(std::span<double> values) const;

  // A new variable is the sum of the slots by `weights`, and takes `rates` from them as it grows.
  // It then has `slot`, unless that is below 0.
  void exchange(std::span<const Entry> weights, std::span<const Entry> rates, int slot);

  // What one solve costs.
  int size() const { return count_of(entries_) + 2 * count_of(factors_); }

 private:
  // Its entries are the weights, then the rates.
  struct Factor {
    int slot = 0;
    int first_weight = 0;
    int first_rate = 0;
    int end = 0;
  };

  Series diagonal_;
  std::vector<Factor> factors_;
  std::vector<Entry> entries_;
};

// Sparse columns, laid end to end.
struct Columns {
  std::vector<Entry> entries;
  std::vector<int> starts{0};

  int count() const { return count_of(starts) - 1; }
  std::span<const Entry> operator[](int column) const {
    return std::span(entries).subspan(starts[column], starts[column + 1] - starts[column]);
  }
};

// An order in which to bring the columns into a basis with little fill, each with the row that it
// should take, or -1 where size must decide. `taken` rows are not on offer.
struct Pivot {
  int column = 0;
  int row = -1;
};
std::vector<Pivot> pivot_order(const Columns& columns, std::vector<char> taken);

}  // namespace lotmaint
