// Lot sizing for one product with no capacity limit, as a shortest path (Zangwill's recursion).
//
// Stage 2t means "all demand before t is settled", and stage 2s+1 "a setup in s", with one node for
// each route. An arc into a setup makes earlier demand late there, and an arc out of it makes
// demand from s on. Other arcs skip a period with no demand, or leave the rest unmet.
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
    double unit_price = 0;
    double setup_price = 0;
    double settled = 0;   // The distance to stage 2t.
    double rest = 0;      // From there to the sink.
    int settled_by = 0;   // The code of the arc into it.
    double paid = 0;      // Of whichever setup is made.
    bool passed = false;  // By a short path, with no setup.
  };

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

  Setup& setup(int route, int t) { return setups_[route * periods_ + t]; }
  // `Routes` is 1, which spares the common case the loops, or 0 for any number.
  template <int Routes>
  void find_distances(std::span<const double> prices, const Fixes& fixes);
  double paid_in(int t, const Fixes& fixes) const;
  void set_prices(int routes, std::span<const double> prices, const Fixes& fixes);
  double cheapest_backlog(int s, double unit_price, int& tail) const;
  void hold_from(int s, int route, const Setup& lot);
  double rest_after_setup(int s, const Setup& lot, double slack);
  void spread_rest(int s, double unit_price, double rest, double slack);

  double paid_ = 0;  // In all periods.
  int periods_;
  int routes_;
  bool may_be_late_;
  bool may_stay_unmet_;
  std::vector<Period> at_;  // One more than the periods, for the sink.
  std::vector<Setup> setups_;
  std::vector<Step> steps_;
};

}  // namespace lotmaint
