// Lot sizing for one product with no capacity limit, as a shortest path (Zangwill's recursion).
//
// Stage 2t means "all demand before t is settled", and stage 2s+1 "a setup in s", with one node for
// each route. An arc into a setup makes earlier demand late there, and an arc out of it makes
// demand from s on. Other arcs skip a period with no demand, or leave the rest unmet.
//
// A fragment has setups only in its window, and the demand of a margin on either side. Arcs from
// its source and to its sink leave demand to the other windows, for a toll.
//
// A plan that splits a demand among lots, on one machine or several, is a mix of such paths.
#pragma once

#include "solve/master/block.hpp"
#include "solve/presolve/problem.hpp"

namespace lotmaint {

// Its decisions are the setups, route by route. One that is fixed on is already paid for.
class LotNetwork final : public Block {
 public:
  LotNetwork(const Problem& problem, int p);

  double shortest_path(std::span<const double> prices, const Fixes& fixes, Path& path) override;
  void find_needs(double slack, std::span<Need> needs) override;
  Link link(Step step, const Fixes& fixes) const override;
  bool breaks(Step step, const Fixes& fixes) const override;
  void add_level(Step step, double flow, std::span<double> levels) const override;
  void add_amount(Step step, double flow, std::span<double> amounts) const override;
  Cutter cut(const Cutting& cutting) override;  // In lot_fragments.cpp.

 private:
  // One route in one period.
  struct Setup {
    int row = 0;
    int from = 0;  // The stage before it on the shortest way there.
    double use = 1;
    double unit_cost = 0;
    double cost = 0;
    double load = 0;
    // The rest is worked out for each path.
    double unit_price = 0;
    double price = 0;
    double opened = 0;  // The distance to it.
  };

  struct Period {
    double demand = 0;
    double holding_cost = 0;
    double backorder_cost = 0;
    // The rest is worked out for each path. The prices are the best route's for this demand alone.
    // In a margin, the unit price is the most at which it can pay to reach this far.
    double unit_price = 0;
    double setup_price = 0;
    double settled = 0;   // The distance to stage 2t.
    double rest = 0;      // From there to the sink.
    int settled_by = 0;   // The code of the arc into it.
    double paid = 0;      // Of whichever setup is made.
    bool passed = false;  // By a short path, with no setup.
  };

 public:
  // A fragment. Only this class can name what it takes.
  LotNetwork(std::vector<Period> periods, Window window, std::vector<Setup> setups, int routes);

 private:
  // What a step's code holds.
  struct Ends {
    int tail = 0;
    int head = 0;
    int route = 0;
    bool bears_load = false;
  };
  static Ends ends_of(Step step);
  int decision_of(const Ends& ends) const;
  double quantity(const Ends& ends) const;

  int decision_in(int route, int t) const { return route * window_.length + t - window_.first; }
  Setup& setup(int route, int t) { return setups_[decision_in(route, t)]; }
  bool is_fragment() const { return !entry_tolls_.empty(); }
  // `Routes` is 1, which spares the common case the loops, or 0 for any number.
  template <int Routes>
  void find_distances(std::span<const double> prices, const Fixes& fixes);
  double paid_in(int t, const Fixes& fixes) const;
  void set_prices(int routes, std::span<const double> prices, const Fixes& fixes);
  double cheapest_backlog(int s, double unit_price, int& tail) const;
  void hold_from(int s, int route, const Setup& lot);
  double rest_after_setup(int s, const Setup& lot, double slack);
  void spread_rest(int s, double unit_price, double rest, double slack);
  void enter_by_tolls();
  void leave_by_tolls();
  void mark_passed_by_tolls(double limit);

  std::vector<Series> distances_before(const std::vector<int>& cuts) const;
  std::vector<Series> distances_after(const std::vector<int>& cuts) const;
  Window reach_of(Window window, const Series& entry, const Series& exit) const;
  Fragment fragment(Window window, std::span<const int> rows, const Series& entry,
                    const Series& exit) const;

  double paid_ = 0;  // In all periods.
  int periods_;
  Window window_;  // Of the setups.
  int routes_;
  bool may_be_late_ = false;
  bool may_stay_unmet_ = false;
  // A fragment's, by period: for the arc from the source to its start, and from there to the sink.
  Series entry_tolls_;
  Series exit_tolls_;
  std::vector<Period> at_;  // One more than the periods, for the sink.
  std::vector<Setup> setups_;
  std::vector<Step> steps_;
};

}  // namespace lotmaint
