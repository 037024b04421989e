// Successive shortest paths. The start is each product's cheapest supply with no limit on room.
// Each path then moves production out of an overfull bin, to spare room or to unmet demand.
#include "solve/lots/lot_flow.hpp"

#include <algorithm>
#include <queue>
#include <utility>

namespace lotmaint {
namespace {

// One product in one period. Quantities are in room, and costs are per unit of room.
struct Cell {
  double holding_cost = 0;
  double backorder_cost = infinity;  // Infinite where nothing may be owed.
  double position = 0;               // Stock at the period's end, or below 0, backlog.
  int first_make = 0;
  int end_make = 0;
};

// A setup, through which a cell draws on a share.
struct Make {
  int cell = 0;
  int share = 0;
  int route = 0;
  int next = -1;  // Of the same share.
  double unit_cost = 0;
  double made = 0;
};

// A move along the network changes one quantity.
struct Move {
  int from = -1;
  double* quantity = nullptr;
  double sign = 0;
  double limit = infinity;
};

// One claim in one bin.
struct Share {
  int first_make = -1;
  double reserve_left = 0;  // Below 0 while the claim is overdrawn.
  double shared = 0;
  double most_shared = 0;
};

// The nodes are the cells, the shares, the bins and the sink, in that order.
class LotFlow {
 public:
  LotFlow(int products, int periods, Room room);

  Cell& cell(int product, int t) { return cells_[product * periods_ + t]; }
  // A cell's must be added together.
  void add_make(int product, int t, int claim, int bin, int route, double unit_cost);
  const std::vector<Make>& makes() const { return makes_; }

  bool supply_freely(int product, const Series& demand, double use);
  bool fit(Watch& watch);
  double cost() const;

 private:
  bool relieve(int source, double& room, Watch& watch);
  bool find_path(int source);
  void leave_bin(int node);
  void leave_share(int node);
  void leave_cell(int node);
  void reach(int node, double cost, const Move& move);

  int periods_;
  int bins_;
  int first_share_;
  int first_bin_;
  int sink_;
  std::vector<Cell> cells_;
  std::vector<Share> shares_;
  std::vector<Make> makes_;
  Series room_;
  Series sizes_;  // By bin: all its room at the start.
  double forgiven_ = 0;
  std::vector<std::array<Extra, 2>> extras_;
  Series potential_;  // The cost of one more unit at each node.
  Series distance_;
  std::vector<Move> arrival_;
  std::vector<int> reached_;
  using Entry = std::pair<double, int>;
  std::priority_queue<Entry> nearest_;  // By negated distance, so that ties favour the sink.
  int searches_ = 0;
};

LotFlow::LotFlow(int products, int periods, Room room)
    : periods_(periods),
      bins_(count_of(room.shared)),
      first_share_(products * periods),
      first_bin_(first_share_ + count_of(room.claims) * bins_),
      sink_(first_bin_ + bins_),
      cells_(first_share_),
      room_(std::move(room.shared)),
      sizes_(room_),
      extras_(std::move(room.extras)),
      potential_(sink_ + 1),
      distance_(sink_ + 1, infinity),
      arrival_(sink_ + 1) {
  for (const Claim& claim : room.claims) {
    for (int bin = 0; bin < bins_; ++bin) {
      sizes_[bin] += claim.reserved[bin];
      shares_.push_back(
          {.reserve_left = claim.reserved[bin], .most_shared = claim.most_shared[bin]});
    }
  }
}

void LotFlow::add_make(int product, int t, int claim, int bin, int route, double unit_cost) {
  Cell& own = cell(product, t);
  const int share = claim * bins_ + bin;
  const int make = count_of(makes_);
  if (own.end_make == own.first_make) own.first_make = make;
  own.end_make = make + 1;
  makes_.push_back({product * periods_ + t, share, route,
                    std::exchange(shares_[share].first_make, make), unit_cost});
}

bool LotFlow::supply_freely(int product, const Series& demand, double use) {
  Cell* cells = &cell(product, 0);
  double* cost = &potential_[cells - cells_.data()];
  constexpr int never = -1;
  std::vector<int> source(periods_, never);  // A make.
  for (int t = 0; t < periods_; ++t) {
    cost[t] = t > 0 ? cost[t - 1] + cells[t - 1].holding_cost : infinity;
    if (t > 0) source[t] = source[t - 1];
    for (int make = cells[t].first_make; make < cells[t].end_make; ++make) {
      if (makes_[make].unit_cost > cost[t]) continue;
      cost[t] = makes_[make].unit_cost;
      source[t] = make;
    }
  }
  for (int t = periods_ - 1; t >= 0; --t) {
    const bool last = t + 1 == periods_;
    const double late = cells[t].backorder_cost + (last ? 0 : cost[t + 1]);
    if (late >= cost[t]) continue;
    cost[t] = late;
    source[t] = last ? never : source[t + 1];
  }
  for (int t = 0; t < periods_; ++t) {
    const double load = demand[t] * use;
    if (load == 0) continue;
    forgiven_ += 2 * rounding * load;
    if (cost[t] == infinity) return false;
    const int made_in = source[t] == never ? periods_ : makes_[source[t]].cell % periods_;
    for (int s = made_in; s < t; ++s) cells[s].position += load;
    for (int s = t; s < made_in; ++s) cells[s].position -= load;
    if (source[t] == never) continue;
    makes_[source[t]].made += load;
    shares_[makes_[source[t]].share].reserve_left -= load;
  }
  return true;
}

void LotFlow::reach(int node, double cost, const Move& move) {
  const double reduced = std::max(0.0, cost + potential_[node] - potential_[move.from]);
  const double distance = distance_[move.from] + reduced;
  if (distance >= distance_[node]) return;
  if (distance_[node] == infinity) reached_.push_back(node);
  distance_[node] = distance;
  arrival_[node] = move;
  nearest_.emplace(-distance, node);
}

void LotFlow::leave_bin(int node) {
  const int bin = node - first_bin_;
  if (room_[bin] > 0) return reach(sink_, 0, {node, &room_[bin], -1, room_[bin]});
  if (!extras_.empty()) {
    Extra& extra = extras_[bin][extras_[bin][0].room > 0 ? 0 : 1];
    if (extra.room > 0) reach(sink_, extra.cost, {node, &extra.room, -1, extra.room});
  }
  for (int next = first_share_ + bin; next < first_bin_; next += bins_) {
    double& shared = shares_[next - first_share_].shared;
    if (shared > 0) reach(next, 0, {node, &shared, -1, shared});
  }
}

void LotFlow::leave_share(int node) {
  const int bin = (node - first_share_) % bins_;
  Share& share = shares_[node - first_share_];
  if (share.reserve_left > 0) {
    return reach(sink_, 0, {node, &share.reserve_left, -1, share.reserve_left});
  }
  const double unused = share.most_shared - share.shared;
  if (unused > last_digits * share.shared)
    reach(first_bin_ + bin, 0, {node, &share.shared, 1, unused});
  for (int index = share.first_make; index >= 0; index = makes_[index].next) {
    Make& make = makes_[index];
    if (make.made > 0) reach(make.cell, -make.unit_cost, {node, &make.made, -1, make.made});
  }
}

// The cell lacks a unit. It can make it, take it from the period before, or pass the lack on.
void LotFlow::leave_cell(int node) {
  const int t = node % periods_;
  Cell& cell = cells_[node];
  for (int index = cell.first_make; index < cell.end_make; ++index) {
    Make& make = makes_[index];
    reach(first_share_ + make.share, make.unit_cost, {node, &make.made, 1});
  }
  if (t > 0) {
    Cell& before = cells_[node - 1];
    if (before.position < 0) {
      reach(node - 1, -before.backorder_cost, {node, &before.position, 1, -before.position});
    } else {
      reach(node - 1, before.holding_cost, {node, &before.position, 1});
    }
  }
  const int next = t + 1 < periods_ ? node + 1 : sink_;
  if (cell.position > 0) {
    reach(next, -cell.holding_cost, {node, &cell.position, -1, cell.position});
  } else {
    reach(next, cell.backorder_cost, {node, &cell.position, -1});
  }
}

bool LotFlow::find_path(int source) {
  distance_[source] = 0;
  reached_ = {source};
  nearest_.emplace(0, source);
  while (!nearest_.empty() && nearest_.top().second != sink_) {
    const auto [nearness, node] = nearest_.top();
    nearest_.pop();
    if (-nearness > distance_[node]) continue;
    if (node < first_share_) {
      leave_cell(node);
    } else {
      node < first_bin_ ? leave_share(node) : leave_bin(node);
    }
  }
  while (!nearest_.empty()) nearest_.pop();
  const double length = distance_[sink_];
  for (const int node : reached_) {
    if (length < infinity) potential_[node] += std::max(0.0, length - distance_[node]);
    distance_[node] = infinity;
  }
  return length < infinity;
}

// It gives up only on more than the evaluator could forgive, since that counts as a proof.
bool LotFlow::relieve(int source, double& room, Watch& watch) {
  const double noise = sum_error * sizes_[(source - first_share_) % bins_];
  while (room < -noise) {
    if (++searches_ % 8 == 0 && watch.expired()) return false;
    if (!find_path(source)) return room >= -forgiven_;
    double amount = -room;
    for (int node = sink_; node != source; node = arrival_[node].from) {
      amount = std::min(amount, arrival_[node].limit);
    }
    for (int node = sink_; node != source; node = arrival_[node].from) {
      *arrival_[node].quantity += arrival_[node].sign * amount;
    }
    room += amount;
  }
  return true;
}

bool LotFlow::fit(Watch& watch) {
  for (int node = first_share_; node < first_bin_; ++node) {
    Share& share = shares_[node - first_share_];
    share.shared = std::clamp(-share.reserve_left, 0.0, share.most_shared);
    share.reserve_left += share.shared;
    room_[(node - first_share_) % bins_] -= share.shared;
  }
  for (int node = first_share_; node < sink_; ++node) {
    double& room =
        node < first_bin_ ? shares_[node - first_share_].reserve_left : room_[node - first_bin_];
    if (!relieve(node, room, watch)) return false;
  }
  return true;
}

double LotFlow::cost() const {
  double cost = 0;
  for (const Make& make : makes_) cost += make.made * make.unit_cost;
  for (const Cell& cell : cells_) {
    if (cell.position > 0) cost += cell.position * cell.holding_cost;
    if (cell.position < 0 && cell.backorder_cost < infinity) {
      cost -= cell.position * cell.backorder_cost;
    }
  }
  return cost;
}

// The i-th product of the flow. `use` is in the room's unit.
struct Claimant {
  int product = 0;
  int claim = 0;
  double use = 1;
};

void add_cells(const Problem& problem, const Setups& setups, int i, Claimant own, LotFlow& flow) {
  const Instance& instance = problem.instance;
  const Product& product = instance.products[own.product];
  for (int t = 0; t < problem.periods; ++t) {
    Cell& cell = flow.cell(i, t);
    cell.holding_cost = product.holding_cost[t] / own.use;
    if (instance.may_owe(product, t)) cell.backorder_cost = product.backorder_cost[t] / own.use;
    for (const int r : product.routes) {
      if (!setups[r * problem.periods + t]) continue;
      const Route& route = instance.routes[r];
      flow.add_make(i, t, own.claim, problem.bin(route.machine, t), r,
                    route.unit_cost[t] / own.use);
    }
  }
}

}  // namespace

double flow_lots(const Problem& problem, const Setups& setups, Room room, Watch& watch,
                 Lots& lots) {
  const Instance& instance = problem.instance;
  const double unit = room.unit;
  std::vector<Claimant> claimants;
  for (int claim = 0; claim < count_of(room.claims); ++claim) {
    for (const int p : room.claims[claim].products) {
      const std::vector<int>& routes = instance.products[p].routes;
      claimants.push_back({p, claim, instance.routes[routes[0]].capacity_use / unit});
      for (const int r : routes) std::fill(lots[r].begin(), lots[r].end(), 0);
    }
  }
  LotFlow flow(count_of(claimants), problem.periods, std::move(room));
  for (int i = 0; i < count_of(claimants); ++i) {
    const Claimant& own = claimants[i];
    add_cells(problem, setups, i, own, flow);
    if (!flow.supply_freely(i, problem.net_demand[own.product], own.use)) return infinity;
  }
  if (!flow.fit(watch)) return infinity;
  Series made_so_far(claimants.size());
  for (const Make& make : flow.makes()) {
    const int i = make.cell / problem.periods;
    const double lot = make.made / claimants[i].use;
    made_so_far[i] += lot;
    // What rounding leaves of a lot must not cost a setup.
    if (lot > sum_error * made_so_far[i]) lots[make.route][make.cell % problem.periods] = lot;
  }
  return flow.cost();
}

bool flow_whole_lots(const Problem& problem, const Setups& setups, const UseClass& group,
                     Series units, Watch& watch, Lots& lots) {
  Room room{std::move(units), {Claim(group.products, problem.bins())}, group.use};
  return flow_lots(problem, setups, std::move(room), watch, lots) < infinity;
}

}  // namespace lotmaint
