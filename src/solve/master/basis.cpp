#include "solve/master/basis.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace lotmaint {
namespace {

void add_multiple(const double* __restrict from, double amount, double* __restrict to, int size) {
  for (int i = 0; i < size; ++i) to[i] += amount * from[i];
}

}  // namespace

void Basis::reset(std::span<const double> loads) {
  size_ = count_of(loads);
  exchanges_ = 0;
  (is_whole() ? whole_ : diagonal_).assign(is_whole() ? size_ * size_ : size_, 0);
  for (int row = 0; row < size_; ++row) {
    (is_whole() ? whole_[row * size_ + row] : diagonal_[row]) = 1 / loads[row];
  }
  factors_.clear();
  entries_.clear();
}

void Basis::solve(std::span<double> values) const {
  if (is_whole()) {
    std::array<Entry, most_whole_rows> used;
    int count = 0;
    for (int row = 0; row < size_; ++row) {
      if (values[row] != 0) used[count++] = {row, std::exchange(values[row], 0)};
    }
    for (int i = 0; i < count; ++i) {
      add_multiple(&whole_[used[i].index * size_], used[i].value, values.data(), size_);
    }
    return;
  }
  for (int row = 0; row < count_of(values); ++row) values[row] *= diagonal_[row];
  const Entry* entries = entries_.data();
  for (const Factor& factor : factors_) {
    double amount = 0;
    for (int i = factor.first_weight; i < factor.first_rate; ++i) {
      amount += entries[i].value * values[entries[i].index];
    }
    if (amount != 0) {
      for (int i = factor.first_rate; i < factor.end; ++i) {
        values[entries[i].index] -= amount * entries[i].value;
      }
    }
    if (factor.slot >= 0) values[factor.slot] = amount;
  }
}

void Basis::solve_back(std::span<double> values) const {
  if (is_whole()) {
    std::array<double, most_whole_rows> weights;
    std::copy(values.begin(), values.end(), weights.begin());
    for (int row = 0; row < size_; ++row) {
      values[row] = std::inner_product(&weights[0], &weights[0] + size_, &whole_[row * size_], 0.0);
    }
    return;
  }
  const Entry* entries = entries_.data();
  for (int f = count_of(factors_); f-- > 0;) {
    const Factor& factor = factors_[f];
    double amount = factor.slot >= 0 ? std::exchange(values[factor.slot], 0) : 0;
    for (int i = factor.first_rate; i < factor.end; ++i) {
      amount -= entries[i].value * values[entries[i].index];
    }
    for (int i = factor.first_weight; i < factor.first_rate; ++i) {
      values[entries[i].index] += amount * entries[i].value;
    }
  }
  for (int row = 0; row < count_of(values); ++row) values[row] *= diagonal_[row];
}

void Basis::exchange_whole(std::span<const Entry> weights, std::span<const Entry> rates, int slot,
                           std::span<double> growth) {
  // Over a long horizon, a pivot reaches only the slots of nearby periods.
  std::array<double, most_whole_rows> dense;
  std::fill_n(dense.begin(), size_, 0);
  int first = size_;
  int end = 0;
  for (const auto [index, rate] : rates) {
    dense[index] = rate;
    first = std::min(first, index);
    end = std::max(end, index + 1);
  }
  for (int row = 0; row < size_; ++row) {
    double* entries = &whole_[row * size_];
    double amount = 0;
    double size = 0;
    for (const auto [index, weight] : weights) {
      amount += weight * entries[index];
      size += std::abs(weight * entries[index]);
    }
    if (std::abs(amount) <= 1e-15 * size) amount = 0;
    if (amount != 0) add_multiple(dense.data() + first, -amount, entries + first, end - first);
    if (slot >= 0) entries[slot] = amount;
    if (!growth.empty()) growth[row] = amount;
  }
}

void Basis::exchange(std::span<const Entry> weights, std::span<const Entry> rates, int slot,
                     std::span<double> growth) {
  ++exchanges_;
  if (is_whole()) return exchange_whole(weights, rates, slot, growth);
  if (!growth.empty()) {
    for (const auto [index, weight] : weights) growth[index] = weight;
    solve_back(growth);
  }
  const int first = count_of(entries_);
  entries_.insert(entries_.end(), weights.begin(), weights.end());
  entries_.insert(entries_.end(), rates.begin(), rates.end());
  factors_.push_back({slot, first, first + count_of(weights), count_of(entries_)});
}

}  // namespace lotmaint
