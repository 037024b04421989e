// The cheapest lots of one product under all its rules, by dynamic programming over its *level*:
// how much it has made so far. The least cost of reaching each level is piecewise linear, so the
// work grows with the bends and not with the quantities.
//
// Levels count steps: the lot multiple, one unit, or for fractional lots a tiny decimal. Amounts
// that fall between two such decimals are rounded outward for a bound. With all of them on the
// grid, the lots for given setups are a flow whose optimum is on it too, so the grid loses no plan.
#pragma once

#include <array>

#include "solve/blocks/polyline.hpp"
#include "solve/master/block.hpp"
#include "solve/presolve/problem.hpp"

namespace lotmaint {

// What one route may make in one period.
struct Choice {
  bool may_skip = true;
  std::array<Offer, 2> offers;

  bool operator==(const Choice&) const = default;
};

class LevelPath {
 public:
  // For a plan, all that is due is met in full. Its lots may then pass a capacity by one tiny
  // decimal, which `trimmed` takes off.
  enum class Purpose { bound, plan };

  LevelPath(const Problem& problem, int p, Purpose purpose);
  // Some periods of `whole`, with a cost for the level at their start and for that at their end.
  LevelPath(const LevelPath& whole, Window window, Polyline entry, Polyline exit);

  // `choices` and `lots` are by period, then route. Returns a bound that is the lots' cost, unless
  // the function has more bends than any memory should hold. Infinite if there are no lots.
  double cheapest(std::span<const Choice> choices, std::span<double> lots);

  // From which the last lots start.
  double first_level() const { return first_level_; }
  double entry_cost(double level) const { return value_at(entry_, level); }
  double exit_cost(double level) const { return value_at(exit_, level); }

  // For each cut, on the levels of the paths that cost up to `most`.
  std::vector<Polyline> tolls(std::span<const Choice> choices, std::span<const int> cuts,
                              double most);

  // Of holding, backorders and shortfall.
  double stock_cost(int t, double level) const;

  double units_of(double steps) const { return steps * step_ / steps_in_one_; }
  // The limits of a lot, from the units that fit and from its minimum.
  double most_steps(double units) const;
  double least_steps(double units) const;
  double top() const { return top_; }
  bool is_fine() const { return is_fine_; }  // Whether any amount counts as whole.

  std::int64_t work = 0;

 private:
  // Levels, and costs for each step.
  struct Period {
    double due = 0;   // Below it, there is backlog.
    double held = 0;  // Above it, there is stock.
    double wanted = 0;
    double least = 0;
    double holding_cost = 0;
    double backorder_cost = 0;
    double shortfall_cost = 0;
  };

  double in_steps(double units) const;
  std::span<const Piece> before(int stage) const;
  void make(const Choice& choice, std::span<const Piece> from);
  bool close_period(int t);
  double go_forward(std::span<const Choice> choices);
  double trace_lots(std::span<const Choice> choices, std::span<double> lots);
  std::vector<Polyline> go_backward(std::span<const Choice> choices);

  double step_ = 1;
  double steps_in_one_ = 1;
  bool is_fine_ = false;
  bool relaxes_ = false;  // Whether it is fine, and for a bound.
  double top_ = 0;
  int routes_;
  std::vector<Period> at_;
  Polyline entry_{{0, 0, 0, 0, 0}};
  Polyline exit_;
  int most_pieces_ = 10;  // Grows when the far ones turn out to matter.

  // Kept from the last call, whose first choices are often the same.
  std::vector<Choice> choices_;
  int first_coarse_ = 0;  // The first stage that was coarsened, or one past the last.
  Polyline pieces_;       // Before each stage, end to end.
  std::vector<int> starts_;
  double first_level_ = 0;
  Shifter shifter_;
  Polyline current_;
  Polyline made_;
  Polyline next_;
};

}  // namespace lotmaint
