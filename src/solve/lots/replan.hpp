// Lots under all the rules: each product in turn takes its cheapest in the room that the others
// leave it.
#pragma once

#include "solve/blocks/level_path.hpp"
#include "solve/master/block.hpp"
#include "solve/search/search.hpp"

namespace lotmaint {

inline constexpr Window all_periods{0, most_periods};

class Replanner {
 public:
  explicit Replanner(Search& search) : search_(search) {}

  // Offers plans near `wanted`, which may be fractional and break the rules.
  void offer_near(const Actions& actions, const Lots& wanted, Watch& watch);

  // The same for lots that keep the rules, so that no product takes another's room.
  void offer_within(const Actions& actions, const Lots& wanted, Watch& watch);

  // Offers a plan in which each product first pays these prices for room, by bin. So the early ones
  // leave what is scarce to the later ones.
  void offer_at(const Actions& actions, std::span<const double> prices, Watch& watch);

  // By bin, without overtime.
  Series room_left(const Evaluation& plan) const;

  // Plans these products again within the window, in their order, and all but the last at first at
  // these prices. If that costs less, it updates `left` and `lots`, and returns true.
  bool rework(const std::vector<int>& products, Window window, std::span<const double> prices,
              Series& left, Lots& lots);

  std::int64_t take_work();

 private:
  bool replan(int p, std::span<const double> room, std::span<const double> prices, Lots& lots,
              Window window = all_periods, Fill fill = Fill::capacity);
  void prepare_paths();
  std::optional<Series> prepare(const Actions& actions);
  double replan_all(const Actions& actions, const Series& capacity, double lean,
                    std::span<const double> prices, Lots lots, Watch& watch);

  Search& search_;
  std::vector<LevelPath> paths_;  // By product, once they are needed.
  std::vector<int> order_;
  int left_out_ = 0;  // The last product that found no room.
};

}  // namespace lotmaint
