// Augmenting paths, as in a flow. A bin that is too full cuts a lot. That product then lacks
// something in a cell, which is one of its periods, and passes the lack on until another lot grows.
#include "solve/search/trim.hpp"

#include <algorithm>
#include <utility>

namespace lotmaint {
namespace {

double limit_of(const Problem& problem, const Evaluation& plan, int m, int t, Fill fill) {
  return plan.capacity[m][t] + problem.instance.machines[m].overtime_room(t) +
         (fill == Fill::allowance ? problem.allowances[m] : 0);
}

// One step of a path. Its figures are for each unit of load that leaves the path's first bin.
struct Label {
  int node = 0;
  int before = -1;  // A label.
  double cost = 0;
  double amount = 1;           // That the node must pass on.
  double* quantity = nullptr;  // Which the step changes, by `change`, as far as `reach`.
  double change = 0;
  double reach = infinity;
};

// The nodes are the bins, the cells and the sink, in that order.
class Trimmer {
 public:
  Trimmer(const Problem& problem, const Evaluation& plan, Fill fill)
      : problem_(problem),
        instance_(problem.instance),
        plan_(plan.plan),
        sink_(problem.bins() + problem.products * problem.periods),
        cheapest_(sink_ + 1, -1) {
    for (int m = 0; m < problem.machines; ++m) {
      for (int t = 0; t < problem.periods; ++t) {
        const double limit = limit_of(problem, plan, m, t, fill);
        left_.push_back(limit - plan.used[m][t]);
        noise_.push_back(sum_error * limit);
        is_in_overtime_.push_back(plan.overtime[m][t] > 0);
      }
    }
    for (int p = 0; p < problem.products; ++p) {
      for (int t = 0; t < problem.periods; ++t)
        positions_.push_back(plan.inventory[p][t] - plan.backorder[p][t]);
    }
  }

  Plan trim() {
    constexpr int most_paths = 8;
    for (int bin = 0; bin < problem_.bins(); ++bin) {
      for (int paths = 0; paths < most_paths && left_[bin] < -noise_[bin] && relieve(bin);) ++paths;
    }
    return std::move(plan_);
  }

 private:
  int cell(int p, int t) const { return problem_.bins() + p * problem_.periods + t; }

  void reach(Label next) {
    const int known = cheapest_[next.node];
    if (known >= 0 && next.cost >= rounded_down(labels_[known].cost, cancellation)) return;
    // A plan that is not the best has cycles that gain.
    for (int label = next.before; label >= 0; label = labels_[label].before) {
      if (labels_[label].node == next.node) return;
    }
    cheapest_[next.node] = count_of(labels_);
    labels_.push_back(next);
  }

  void leave_bin(int label) {
    const Label from = labels_[label];
    const Machine& machine = instance_.machines[from.node / problem_.periods];
    const int t = from.node % problem_.periods;
    if (double& left = left_[from.node]; left > noise_[from.node]) {
      const double price =
          is_in_overtime_[from.node] ? machine.overtime_cost[t] / machine.rate[t] : 0;
      reach({sink_, label, from.cost + price * from.amount, 0, &left, -from.amount, left});
    }
    for (const int r : machine.routes) {
      const Route& route = instance_.routes[r];
      double& lot = plan_.lots[r][t];
      if (lot <= route.min_lot || instance_.products[route.product].lot_multiple) continue;
      const double units = from.amount / route.capacity_use;
      reach({cell(route.product, t), label, from.cost - route.unit_cost[t] * units, units, &lot,
             -units, lot - route.min_lot});
    }
  }

  // Raises or lowers the product's position at the end of period t, up to the next bend in its
  // cost.
  void shift_stock(int label, int p, int t, double sign, int next) {
    const Label from = labels_[label];
    const Product& product = instance_.products[p];
    double& position = positions_[p * problem_.periods + t];
    const double wanted = product.safety_stock_in(t);
    const double noise = rounding * (std::abs(position) + wanted);
    const double moved = position + sign * std::max(noise, last_digits * from.amount);
    if (moved < instance_.least_position(product, t) && sign < 0) return;
    double slope =
        moved > 0 || !product.may_be_late() ? product.holding_cost[t] : -product.backorder_cost[t];
    if (wanted > 0 && moved < wanted && !product.shortfall_cost.empty())
      slope -= product.shortfall_cost[t];
    double distance = infinity;
    for (const double bend : {0.0, wanted}) {
      if (sign * (bend - moved) > 0) distance = std::min(distance, std::abs(bend - position));
    }
    // Among ties, a stock that is exactly 0 stays so.
    const double toll = position == 0 ? closed_gap * std::abs(slope) : 0;
    reach({next, label, from.cost + (sign * slope + toll) * from.amount, from.amount, &position,
           sign * from.amount, distance});
  }

  void leave_cell(int label) {
    const Label from = labels_[label];
    const int p = (from.node - problem_.bins()) / problem_.periods;
    const int t = from.node % problem_.periods;
    for (const int r : instance_.products[p].routes) {
      const Route& route = instance_.routes[r];
      if (plan_.lots[r][t] <= 0) continue;
      reach({problem_.bin(route.machine, t), label, from.cost + route.unit_cost[t] * from.amount,
             from.amount * route.capacity_use, &plan_.lots[r][t], from.amount});
    }
    if (t > 0) shift_stock(label, p, t - 1, 1, from.node - 1);
    shift_stock(label, p, t, -1, t + 1 < problem_.periods ? from.node + 1 : sink_);
  }

  // Returns whether there was a way.
  bool relieve(int bin) {
    // The best way is short, so a large plant need not be searched whole.
    constexpr int enough_labels = 600;
    for (const Label& label : labels_) cheapest_[label.node] = -1;
    labels_.clear();
    reach({bin});
    for (int label = 0; label < count_of(labels_); ++label) {
      if (label > (cheapest_[sink_] >= 0 ? enough_labels : 10 * enough_labels)) break;
      const int node = labels_[label].node;
      if (node == sink_ || cheapest_[node] != label) continue;
      node < problem_.bins() ? leave_bin(label) : leave_cell(label);
    }
    const int last = cheapest_[sink_];
    if (last < 0) return false;
    double load = -left_[bin];
    for (int label = last; label > 0; label = labels_[label].before) {
      load = std::min(load, labels_[label].reach / std::abs(labels_[label].change));
    }
    for (int label = last; label > 0; label = labels_[label].before) {
      const Label& step = labels_[label];
      // What reaches its limit must not miss it by a last digit.
      const bool is_spent = load * std::abs(step.change) >= step.reach * (1 - sum_error);
      *step.quantity += is_spent ? std::copysign(step.reach, step.change) : load * step.change;
    }
    left_[bin] += load;
    return true;
  }

  const Problem& problem_;
  const Instance& instance_;
  Plan plan_;
  int sink_;
  Series left_;  // By bin, like the next two.
  Series noise_;
  std::vector<bool> is_in_overtime_;
  Series positions_;           // Stock less backlog, by product and period.
  std::vector<int> cheapest_;  // By node: a label, or -1.
  std::vector<Label> labels_;
};

}  // namespace

double overload(const Problem& problem, const Evaluation& plan, Fill fill) {
  double most = 0;
  for (int m = 0; m < problem.machines; ++m) {
    const double size = problem.instance.size_of(problem.instance.machines[m]);
    for (int t = 0; t < problem.periods; ++t) {
      const double excess = plan.used[m][t] - most_load(limit_of(problem, plan, m, t, fill), 0);
      if (excess > 0) most = std::max(most, excess / size);
    }
  }
  return most;
}

Plan trimmed(const Problem& problem, const Evaluation& plan, Fill fill) {
  return Trimmer(problem, plan, fill).trim();
}

}  // namespace lotmaint
