// The inverse of the working basis: how much each basic variable (a slot) grows for one more unit
// of each row. A small one is held whole. A large one is a diagonal, then one sparse factor for
// each exchange, so its memory grows with its entries and not with the square of its rows.
#pragma once

#include <span>
#include <vector>

#include "model/series.hpp"

namespace lotmaint {

struct Entry {
  int index;
  double value;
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
  // It then has `slot`, unless that is below 0. Adds to `growth`, which is empty or all 0, how the
  // new variable grows with each row.
  void exchange(std::span<const Entry> weights, std::span<const Entry> rates, int slot,
                std::span<double> growth = {});

  bool is_whole() const { return size_ <= most_whole_rows; }

  // How far exchanges have slowed or blurred it.
  int wear() const { return is_whole() ? 4 * exchanges_ : count_of(entries_) + 2 * exchanges_; }

 private:
  // Its entries are the weights, then the rates.
  struct Factor {
    int slot = 0;
    int first_weight = 0;
    int first_rate = 0;
    int end = 0;
  };

  static constexpr int most_whole_rows = 56;

  void exchange_whole(std::span<const Entry> weights, std::span<const Entry> rates, int slot,
                      std::span<double> growth);

  int size_ = 0;
  int exchanges_ = 0;
  Series whole_;  // A row's entries lie together, so that the inner loops vectorise.
  Series diagonal_;
  std::vector<Factor> factors_;
  std::vector<Entry> entries_;
};

}  // namespace lotmaint
