// Cuts a product's block of levels into windows. At a cut, a path's state is its level, so the
// toll is a piecewise linear function of that.
#include <algorithm>
#include <utility>

#include "solve/blocks/level_network.hpp"

namespace lotmaint {
namespace {

// Half of what a level costs to reach, less half of what it leaves to pay. A level through which
// every path costs more than `most` has none.
Polyline toll_between(const Polyline& before, const Polyline& after, double most) {
  const Polyline through = weighted_sum(before, 1, after, 1);
  const Polyline all = weighted_sum(before, 0.5, after, -0.5);
  Polyline toll;
  for (int i = 0; i < count_of(all); ++i) {
    if (std::min(through[i].first_value, through[i].last_value) <= most) toll.push_back(all[i]);
  }
  return toll;
}

// No arc may cost less than 0. Returns what it took off.
double lower_to_zero(Polyline& f) {
  const double least = least_value(f);
  for (Piece& piece : f) {
    piece.first_value -= least;
    piece.last_value -= least;
  }
  return least;
}

}  // namespace

// By period: the least cost from each level at its start to the end of the horizon.
std::vector<Polyline> LevelPath::go_backward(std::span<const Choice> choices) {
  std::vector<Polyline> rests(at_.size());
  current_ = exit_;
  for (int t = count_of(at_) - 1; t > 0; --t) {
    close_period(t);
    // Seen from the top, a lot that is undone raises the level.
    mirror(current_, top_);
    for (int route = routes_ - 1; route >= 0; --route) {
      make(choices[t * routes_ + route], Polyline(current_));
    }
    mirror(current_, top_);
    work += count_of(rests[t] = current_);
  }
  return rests;
}

std::vector<Polyline> LevelPath::tolls(std::span<const Choice> choices, std::span<const int> cuts,
                                       double most) {
  // A window's best solution strays further than the root's paths.
  LevelPath finer = *this;
  finer.most_pieces_ = std::max(most_pieces_, 16);
  finer.choices_.clear();
  finer.go_forward(choices);
  const std::vector<Polyline> rests = finer.go_backward(choices);
  work = finer.work;
  std::vector<Polyline> found{entry_};
  for (const int cut : cuts.subspan(1, cuts.size() - 2)) {
    const std::span<const Piece> reached = finer.before(cut * routes_);
    found.push_back(toll_between({reached.begin(), reached.end()}, rests[cut], most));
  }
  found.push_back(exit_);
  return found;
}

LevelPath::LevelPath(const LevelPath& whole, Window window, Polyline entry, Polyline exit)
    : step_(whole.step_),
      steps_in_one_(whole.steps_in_one_),
      is_fine_(whole.is_fine_),
      relaxes_(whole.relaxes_),
      top_(whole.top_),
      routes_(whole.routes_),
      at_(whole.at_.begin() + window.first, whole.at_.begin() + window.end()),
      entry_(std::move(entry)),
      exit_(std::move(exit)) {}

LevelNetwork::LevelNetwork(const LevelNetwork& whole, Window window, std::span<const int> rows,
                           LevelPath levels)
    : LevelNetwork(std::move(levels), whole.routes_, window.length) {
  for (int t = 0; t < window.length; ++t) {
    for (int k = 0; k < routes_; ++k) {
      Turn& turn = turns_.emplace_back(whole.turns_[(window.first + t) * routes_ + k]);
      turn.decision = k * window.length + t;
      turn.row = rows[turn.row];
    }
  }
}

Cutter LevelNetwork::cut(const Cutting& cutting) {
  std::vector<Polyline> tolls = levels_.tolls(choices_, cutting.cuts, cost_ + cutting.slack);
  if (std::any_of(tolls.begin(), tolls.end(), [](const Polyline& toll) { return toll.empty(); }))
    return {};
  return [this, &cutting, tolls = std::move(tolls)](int from, int to, std::span<const int> rows) {
    Polyline entry = tolls[from];
    Polyline exit = weighted_sum(tolls[to], -1, tolls[to], 0);
    const double cost = lower_to_zero(entry) + lower_to_zero(exit);
    const Window window = cutting.between(from, to);
    LevelPath levels(levels_, window, std::move(entry), std::move(exit));
    return Fragment{std::make_unique<LevelNetwork>(*this, window, rows, std::move(levels)), cost};
  };
}

}  // namespace lotmaint
