#include "solve/blocks/level_path.hpp"

#include <algorithm>
#include <cmath>

#include "solve/presolve/shortcuts.hpp"

namespace lotmaint {

LevelPath::LevelPath(const Problem& problem, int p)
    : routes_(count_of(problem.instance.products[p].routes)) {
  const Instance& instance = problem.instance;
  const Product& product = instance.products[p];
  const double most = most_worth_making(problem, p);
  step_ = product.lot_multiple.value_or(1);
  is_fine_ = !product.lot_multiple && !instance.whole_units;
  while (is_fine_ && most * steps_in_one_ < 1e12 && steps_in_one_ < 1e22) steps_in_one_ *= 10;
  // Past this, doubles would skip levels.
  top_ = std::min(std::ceil(in_steps(most)), 4e15);
  exit_ = {{0, top_, 0, 0, 0}};
  const double size = step_ / steps_in_one_;
  double due = product.initial_backlog - product.initial_inventory;
  double noise = product.initial_inventory + product.initial_backlog;
  for (int t = 0; t < problem.periods; ++t) {
    due += product.demand[t];
    noise += product.demand[t];
    // Sums of fractions carry rounding, which must not call for one more step.
    const auto level = [&](double units) {
      const double steps = units / step_ * steps_in_one_;
      const double whole = std::round(steps);
      return std::abs(steps - whole) <= rounding / 4 * in_steps(noise) ? whole : steps;
    };
    const bool pays_shortfall = product.safety_stock_in(t) > 0 && !product.shortfall_cost.empty();
    const double least = instance.least_position(product, t);
    at_.push_back({level(due), level(due + product.safety_stock_in(t)),
                   least > -infinity ? std::ceil(level(due + least)) : 0,
                   product.holding_cost[t] * size,
                   product.may_be_late() ? product.backorder_cost[t] * size : 0,
                   pays_shortfall ? product.shortfall_cost[t] * size : 0});
  }
}

double LevelPath::in_steps(double units) const { return units / step_ * steps_in_one_; }

double LevelPath::steps_within(double units) const {
  return std::min(top_, std::floor(in_steps(units) * (1 + 2e-14)));
}

double LevelPath::steps_to_reach(double units) const {
  return std::ceil(in_steps(units) * (1 - 2e-14));
}

double LevelPath::stock_cost(int t, double level) const {
  const Period& period = at_[t];
  const double stock = level - period.due;
  return (stock > 0 ? period.holding_cost * stock : -period.backorder_cost * stock) +
         period.shortfall_cost * std::max(0.0, period.wanted - level);
}

std::span<const Piece> LevelPath::before(int stage) const {
  return {pieces_.data() + starts_[stage], pieces_.data() + starts_[stage + 1]};
}

void LevelPath::make(const Choice& choice, std::span<const Piece> from) {
  if (!choice.may_skip) current_.clear();
  for (const Offer& offer : choice.offers) {
    if (!offer.exists()) continue;
    shifter_.shift(from, offer, top_, made_);
    if (!current_.empty()) lower_envelope(current_, made_, next_);
    std::swap(current_, current_.empty() ? made_ : next_);
  }
}

// Adds the cost of stock, which bends twice, and drops the levels that are too low. Returns whether
// it had to coarsen.
bool LevelPath::close_period(int t) {
  const Period& period = at_[t];
  const double wanted = period.shortfall_cost > 0 ? period.wanted : period.due;
  const std::array ends{std::floor(period.due), std::floor(wanted), infinity};
  const std::array slopes{-period.backorder_cost - period.shortfall_cost,
                          period.holding_cost - period.shortfall_cost, period.holding_cost};
  next_.clear();
  int part = 0;
  for (const Piece& piece : current_) {
    for (double first = std::max(piece.first, period.least); first <= piece.last;) {
      while (ends[part] < first) ++part;
      const double last = std::min(piece.last, ends[part]);
      next_.push_back({first, last, piece.at(first) + stock_cost(t, first),
                       piece.at(last) + stock_cost(t, last), piece.slope + slopes[part]});
      first = last + 1;
    }
  }
  std::swap(current_, next_);
  if (count_of(current_) <= most_pieces_ + most_pieces_ / 2 + 6) return false;
  coarsen(current_, wanted, most_pieces_);
  return true;
}

double LevelPath::go_forward(std::span<const Choice> choices) {
  const int stages = count_of(choices);
  int stage = static_cast<int>(
      std::mismatch(choices_.begin(), choices_.end(), choices.begin()).first - choices_.begin());
  if (stage < stages) {
    choices_.assign(choices.begin(), choices.end());
    if (stage == 0) {
      current_ = entry_;
    } else {
      current_.assign(before(stage).begin(), before(stage).end());
    }
    starts_.resize(stage + 1);
    pieces_.resize(starts_.back());
    if (first_coarse_ >= stage) first_coarse_ = stages;
  }
  for (work += stages; stage < stages; ++stage) {
    pieces_.insert(pieces_.end(), current_.begin(), current_.end());
    starts_.push_back(count_of(pieces_));
    make(choices[stage], before(stage));
    if ((stage + 1) % routes_ == 0 && close_period(stage / routes_))
      first_coarse_ = std::min(first_coarse_, stage);
    if (stage + 1 == stages) current_ = weighted_sum(current_, 1, exit_, 1);
    work += count_of(current_);
  }
  return least_value(current_);
}

// Returns the true cost of the lots, which a coarse function may not lead back to.
double LevelPath::trace_lots(std::span<const Choice> choices, std::span<double> lots) {
  double level = 0;
  double least = infinity;
  const auto consider = [&](double x, double value) {
    if (value >= least) return false;
    least = value;
    level = x;
    return true;
  };
  for (const Piece& piece : current_) {
    consider(piece.first, piece.first_value);
    consider(piece.last, piece.last_value);
  }
  double cost = exit_cost(level);
  for (int stage = count_of(choices); stage-- > 0;) {
    const double after = level;
    if ((stage + 1) % routes_ == 0) cost += stock_cost(stage / routes_, after);
    const Choice& choice = choices[stage];
    lots[stage] = 0;
    if (choice.may_skip && !choice.offers[0].exists() && !choice.offers[1].exists()) continue;
    least = infinity;
    double own_cost = 0;
    for (const Piece& piece : before(stage)) {
      if (piece.first > after) break;
      if (choice.may_skip && after <= piece.last && consider(after, piece.at(after) * (1 - 1e-15)))
        own_cost = 0;
      for (const Offer& offer : choice.offers) {
        const double first = std::max(piece.first, after - offer.most);
        const double last = std::min(piece.last, after - offer.least);
        if (first > last) continue;
        const double from = piece.slope <= offer.unit_cost ? last : first;
        const double making = offer.cost_of(after - from);
        if (consider(from, piece.at(from) + making)) own_cost = making;
      }
    }
    if (least == infinity) return infinity;
    lots[stage] = after - level;
    cost += own_cost;
  }
  first_level_ = level;
  return cost + entry_cost(level);
}

double LevelPath::cheapest(std::span<const Choice> choices, std::span<double> lots) {
  constexpr int most_for_all_stages = 20'000;
  for (;;) {
    const double bound = go_forward(choices);
    const double cost = bound < infinity ? trace_lots(choices, lots) : infinity;
    if (cost == infinity) {
      std::fill(lots.begin(), lots.end(), 0);
      first_level_ = entry_.front().first;
    }
    const bool is_met = cost <= bound * (1 + 1e-12);
    if (is_met || first_coarse_ == count_of(choices) ||
        most_pieces_ * count_of(choices) > most_for_all_stages)
      return bound;
    most_pieces_ += most_pieces_ / 2;
    choices_.clear();
  }
}

}  // namespace lotmaint
