#include "solve/blocks/level_path.hpp"

#include <algorithm>
#include <cmath>

#include "solve/presolve/shortcuts.hpp"

namespace lotmaint {

namespace {

// Past this many steps, doubles would skip levels.
constexpr double most_levels = 1e15;

double snapped(double steps, double noise) {
  const double whole = std::round(steps);
  return std::abs(steps - whole) <= noise ? whole : steps;
}

}  // namespace

LevelPath::LevelPath(const Problem& problem, int p, Purpose purpose)
    : routes_(count_of(problem.instance.products[p].routes)) {
  const Instance& instance = problem.instance;
  const Product& product = instance.products[p];
  const double most = most_worth_making(problem, p);
  is_fine_ =
      product.lot_multiple ? most > most_levels * *product.lot_multiple : !instance.whole_units;
  relaxes_ = is_fine_ && purpose == Purpose::bound;
  step_ = is_fine_ ? 1 : product.lot_multiple.value_or(1);
  // The opening stock counts, or the grid could be finer than the sums that it is set against.
  const double range = most + std::min(product.initial_inventory, sum(product.demand));
  while (is_fine_ && range * steps_in_one_ * cancellation < 1 && steps_in_one_ < 1e22)
    steps_in_one_ *= 10;
  top_ = std::ceil(in_steps(most));
  exit_ = {{0, top_, 0, 0, 0}};

  const double size = units_of(1);
  const Series forgiven = most_forgiven(product);
  double demand_so_far = product.initial_backlog;
  Stock idle(product);
  Cost unused;
  for (int t = 0; t < problem.periods; ++t) {
    demand_so_far += product.demand[t];
    idle.close_period(t, 0, unused);
    // A bound forgives all that the evaluator may, and a plan only what it surely does.
    const double noise =
        purpose == Purpose::bound && !is_fine_ ? forgiven[t] : rounding / 4 * demand_so_far;
    const auto level = [&](double units, double lack) {
      const double steps = snapped(in_steps(units), in_steps(noise));
      const double on_grid = relaxes_ ? std::floor(steps) : is_fine_ ? std::ceil(steps) : steps;
      return lack == 0 ? std::min(0.0, on_grid) : on_grid;
    };
    const double due = demand_so_far - product.initial_inventory;
    const double safety_stock = product.safety_stock_in(t);
    const bool pays_shortfall = safety_stock > 0 && !product.shortfall_cost.empty();
    Period& period = at_.emplace_back(
        Period{.due = level(due, idle.backorder()),
               .holding_cost = product.holding_cost[t] * size,
               .backorder_cost = product.may_be_late() ? product.backorder_cost[t] * size : 0,
               .shortfall_cost = pays_shortfall ? product.shortfall_cost[t] * size : 0});
    period.held =
        period.due + (relaxes_ && snapped(in_steps(due), in_steps(noise)) > period.due ? 1 : 0);
    period.wanted = safety_stock > 0 ? level(due + safety_stock, idle.shortfall()) : period.due;
    const double least = instance.least_position(product, t);
    if (least > -infinity) period.least = std::ceil(least > 0 ? period.wanted : period.due);
  }
}

double LevelPath::in_steps(double units) const { return units / step_ * steps_in_one_; }

double LevelPath::most_steps(double units) const {
  const double steps = in_steps(units);
  return std::min(
      top_, is_fine_ ? std::ceil(rounded_down(steps, 2 * sum_error)) : std::floor(padded(steps)));
}

double LevelPath::least_steps(double units) const {
  const double steps = in_steps(units);
  return std::max(1.0, relaxes_ ? std::floor(rounded_up(steps, 2 * sum_error))
                                : std::ceil(steps * (1 - rounding)));
}

double LevelPath::stock_cost(int t, double level) const {
  const Period& period = at_[t];
  return period.holding_cost * std::max(0.0, level - period.held) +
         period.backorder_cost * std::max(0.0, period.due - level) +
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
      if (choice.may_skip && after <= piece.last &&
          consider(after, piece.at(after) * (1 - last_digits)))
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
    const bool is_met = cost <= bound * (1 + cancellation);
    if (is_met || first_coarse_ == count_of(choices) ||
        most_pieces_ * count_of(choices) > most_for_all_stages)
      return bound;
    most_pieces_ += most_pieces_ / 2;
    choices_.clear();
  }
}

}  // namespace lotmaint
