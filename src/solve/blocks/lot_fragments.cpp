// Cuts a product's network into windows. At a cut, a path's state is the period up to which demand
// is settled, so the tolls are a price on each period's demand: for having it made before the cut.
#include <algorithm>
#include <cmath>
#include <utility>

#include "solve/blocks/lot_network.hpp"

namespace lotmaint {
namespace {

// Halfway between what the demand costs before the cut and what it saves after it.
double toll_between(double costs_before, double saves_after) {
  if (!std::isfinite(costs_before)) costs_before = saves_after;
  if (!std::isfinite(saves_after)) saves_after = costs_before;
  return std::isfinite(costs_before) ? std::max(0.0, (costs_before + saves_after) / 2) : 0;
}

double sum_between(const Series& values, int first, int end) {
  double total = 0;
  for (int t = first; t < end; ++t) total += values[t];
  return total;
}

}  // namespace

// For each cut: the distance to the start of each period, with setups before the cut alone.
std::vector<Series> LotNetwork::distances_before(const std::vector<int>& cuts) const {
  std::vector<Series> found;
  Series reached(periods_ + 1, infinity);
  reached[0] = 0;
  int s = 0;
  for (const int cut : cuts) {
    for (; s < cut; ++s) {
      if (at_[s].demand == 0) reached[s + 1] = std::min(reached[s + 1], reached[s]);
      for (int route = 0; route < routes_; ++route) {
        const Setup& lot = setups_[decision_in(route, s)];
        double distance = lot.opened;
        double unit_price = lot.unit_price;
        for (int t = s; t < periods_ && lot.price < infinity; ++t) {
          distance += at_[t].demand * unit_price;
          reached[t + 1] = std::min(reached[t + 1], distance);
          unit_price += at_[t].holding_cost;
        }
      }
    }
    found.push_back(reached);
  }
  return found;
}

// Likewise on to the sink, with setups from the cut on.
std::vector<Series> LotNetwork::distances_after(const std::vector<int>& cuts) const {
  std::vector<Series> found(cuts.size());
  Series rest(periods_ + 1, infinity);
  const auto spread = [&](int s, double unit_price, double distance, bool may_be_late) {
    rest[s] = std::min(rest[s], distance);
    for (int t = s - 1; t >= 0 && may_be_late; --t) {
      unit_price += at_[t].backorder_cost;
      distance += at_[t].demand * unit_price;
      rest[t] = std::min(rest[t], distance);
    }
  };
  spread(periods_, 0, 0, may_stay_unmet_);
  int s = periods_ - 1;
  for (int i = count_of(cuts) - 1; i >= 0; --i) {
    for (; s >= cuts[i]; --s) {
      if (at_[s].demand == 0) rest[s] = std::min(rest[s], rest[s + 1]);
      for (int route = 0; route < routes_; ++route) {
        const Setup& lot = setups_[decision_in(route, s)];
        double best = infinity;
        double distance = lot.price;
        double unit_price = lot.unit_price;
        for (int t = s; t < periods_ && distance < best; ++t) {
          distance += at_[t].demand * unit_price;
          best = std::min(best, distance + rest[t + 1]);
          unit_price += at_[t].holding_cost;
        }
        spread(s, lot.unit_price, best, may_be_late_);
      }
    }
    found[i] = rest;
  }
  return found;
}

// The periods whose demand the window could ever make for less than its toll, even with capacity
// for nothing. It also holds the cheapest state in which to pass through with no setup. A path that
// reaches further is no shorter than one that stops here, so no bound is raised by leaving it out.
Window LotNetwork::reach_of(Window window, const Series& entry, const Series& exit) const {
  double cheapest = infinity;
  for (const Setup& lot : setups_) cheapest = std::min(cheapest, lot.unit_cost);
  int first = window.first;
  double unit_cost = cheapest;
  for (int t = window.first - 1; t >= 0 && may_be_late_; --t) {
    unit_cost += at_[t].backorder_cost;
    if (at_[t].demand * unit_cost < entry[t]) first = t;
  }
  int end = window.end();
  unit_cost = cheapest;
  for (int t = window.end(); t < periods_; ++t) {
    unit_cost += at_[t - 1].holding_cost;
    if (at_[t].demand * unit_cost < exit[t]) end = t + 1;
  }
  if (window.first == 0) return {0, end};
  double dearer = 0;
  for (int t = first - 1; t >= 0 && may_be_late_; --t) {
    dearer += exit[t] - entry[t];
    if (dearer >= 0) continue;
    first = t;
    dearer = 0;
  }
  dearer = 0;
  for (int t = end; t < periods_; ++t) {
    dearer += entry[t] - exit[t];
    if (dearer >= 0) continue;
    end = t + 1;
    dearer = 0;
  }
  return {first, end - first};
}

Fragment LotNetwork::fragment(Window window, std::span<const int> rows, const Series& entry,
                              const Series& exit) const {
  const bool is_last = window.end() == periods_;
  const bool may_leave_late = is_last ? may_stay_unmet_ : may_be_late_;
  const Window reach = reach_of(window, entry, exit);

  std::vector<Period> periods(reach.length + 1);
  for (int t = reach.first; t < reach.end(); ++t) {
    periods[t - reach.first] = {at_[t].demand, at_[t].holding_cost, at_[t].backorder_cost};
  }
  double worth = 0;
  const auto raise_worth = [&](int t, double toll) {
    if (at_[t].demand > 0) worth = std::max(worth, toll / at_[t].demand);
    periods[t - reach.first].unit_price = worth;
  };
  for (int t = reach.first; t < window.first; worth -= at_[t++].backorder_cost) {
    raise_worth(t, entry[t]);
  }
  worth = 0;
  for (int t = reach.end() - 1; t >= window.end(); worth -= at_[--t].holding_cost) {
    raise_worth(t, exit[t]);
  }

  std::vector<Setup> setups;
  for (int route = 0; route < routes_; ++route) {
    for (int t = window.first; t < window.end(); ++t) {
      Setup& lot = setups.emplace_back(setups_[decision_in(route, t)]);
      lot.row = rows[lot.row];
    }
  }

  const Window own{window.first - reach.first, window.length};
  auto part = std::make_unique<LotNetwork>(std::move(periods), own, std::move(setups), routes_);
  part->may_be_late_ = may_be_late_;
  // An arc over no demand is free, whatever may be left to other windows.
  Series& in = part->entry_tolls_ = Series(reach.length + 1);
  for (int t = reach.first, i = 0; t < reach.end(); ++t, ++i) {
    in[i + 1] = in[i] + (window.first == 0 && at_[t].demand > 0 ? infinity : entry[t]);
  }
  Series& out = part->exit_tolls_ = Series(reach.length + 1);
  for (int t = reach.end() - 1, i = reach.length - 1; i >= 0; --t, --i) {
    const bool is_barred = t < window.end() && !may_leave_late && at_[t].demand > 0;
    out[i] = out[i + 1] + (is_barred ? infinity : exit[t]);
  }
  in.back() = out.front() = std::min(in.back(), out.front());
  return {std::move(part), -sum_between(entry, reach.first, window.first) -
                               sum_between(exit, window.end(), reach.end())};
}

Cutter LotNetwork::cut(const Cutting& cutting) {
  const std::vector<int>& cuts = cutting.cuts;
  const std::vector<Series> before = distances_before(cuts);
  const std::vector<Series> after = distances_after(cuts);

  std::vector<Series> tolls(cuts.size(), Series(periods_));
  for (int i = 1; i < count_of(cuts); ++i) {
    double lateness = 0;
    for (int t = periods_ - 1; t >= 0; --t) {
      lateness += at_[t].backorder_cost;
      if (at_[t].demand == 0) continue;
      // At the horizon's end, the toll is the true cost of leaving the demand unmet.
      tolls[i][t] = cuts[i] < periods_ ? toll_between(before[i][t + 1] - before[i][t],
                                                      after[i][t] - after[i][t + 1])
                                       : at_[t].demand * lateness;
    }
  }
  return [this, &cutting, tolls = std::move(tolls)](int from, int to, std::span<const int> rows) {
    return fragment(cutting.between(from, to), rows, tolls[from], tolls[to]);
  };
}

}  // namespace lotmaint
