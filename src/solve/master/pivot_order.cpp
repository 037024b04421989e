#include "solve/master/pivot_order.hpp"

#include <algorithm>
#include <utility>

namespace lotmaint {
namespace {

// Peels off the triangular parts. A row with one column left puts that column first, and a column
// with one row left goes last. Neither is changed by the factors before it.
class Peeler {
 public:
  Peeler(const Columns& columns, std::vector<char> taken)
      : columns_(columns),
        taken_(std::move(taken)),
        placed_(columns.count()),
        in_column_(columns.count()),
        in_row_(taken_.size()),
        row_starts_(taken_.size() + 2) {
    for (const Entry& entry : columns.entries) ++row_starts_[entry.index + 2];
    std::partial_sum(row_starts_.begin(), row_starts_.end(), row_starts_.begin());
    by_row_.resize(columns.entries.size());
    for (int column = 0; column < columns.count(); ++column) {
      for (const Entry& entry : columns[column]) {
        by_row_[row_starts_[entry.index + 1]++] = column;
        ++in_row_[entry.index];
        in_column_[column] += taken_[entry.index] != 0 ? 0 : 1;
      }
    }
  }

  std::vector<Pivot> order() {
    for (int column = 0; column < columns_.count(); ++column) peel_column(column);
    for (int row = 0; row < count_of(taken_); ++row) peel_row(row);
    const auto bump = count_of(first_);
    for (int column = 0; column < columns_.count(); ++column) {
      if (placed_[column] == 0) first_.push_back({column});
    }
    std::sort(first_.begin() + bump, first_.end(), [&](const Pivot& a, const Pivot& b) {
      return std::pair(in_column_[a.column], a.column) < std::pair(in_column_[b.column], b.column);
    });
    first_.insert(first_.end(), last_.rbegin(), last_.rend());
    return std::move(first_);
  }

 private:
  std::span<const int> columns_in(int row) const {
    return std::span(by_row_).subspan(row_starts_[row], row_starts_[row + 1] - row_starts_[row]);
  }

  void peel_column(int start) {
    for (waiting_ = {start}; !waiting_.empty();) {
      const int column = waiting_.back();
      waiting_.pop_back();
      if (placed_[column] != 0 || in_column_[column] != 1) continue;
      int row = 0;
      for (const Entry& entry : columns_[column])
        row = taken_[entry.index] != 0 ? row : entry.index;
      placed_[column] = taken_[row] = 1;
      last_.push_back({column, row});
      for (const int other : columns_in(row)) {
        if (--in_column_[other] == 1) waiting_.push_back(other);
      }
    }
  }

  void peel_row(int start) {
    for (waiting_ = {start}; !waiting_.empty();) {
      const int row = waiting_.back();
      waiting_.pop_back();
      if (taken_[row] != 0 || in_row_[row] != 1) continue;
      int column = 0;
      for (const int other : columns_in(row)) column = placed_[other] != 0 ? column : other;
      placed_[column] = taken_[row] = 1;
      first_.push_back({column, row});
      for (const Entry& entry : columns_[column]) {
        if (--in_row_[entry.index] == 1) waiting_.push_back(entry.index);
      }
    }
  }

  const Columns& columns_;
  std::vector<char> taken_;
  std::vector<char> placed_;
  std::vector<int> in_column_;  // Entries in rows that are not taken.
  std::vector<int> in_row_;     // Entries in columns that are not placed.
  std::vector<int> row_starts_;
  std::vector<int> by_row_;
  std::vector<int> waiting_;
  std::vector<Pivot> first_;
  std::vector<Pivot> last_;
};

}  // namespace

std::vector<Pivot> pivot_order(const Columns& columns, std::vector<char> taken) {
  return Peeler(columns, std::move(taken)).order();
}

}  // namespace lotmaint
