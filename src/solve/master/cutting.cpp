#include "solve/master/cutting.hpp"

#include <utility>

namespace lotmaint {
namespace {

// The tolls cancel only as far as doubles do.
void add_short(double& sum, double cost) { sum += rounded_down(cost, cancellation); }

// With its rows alone. `numbers` gets each row's number in it.
Part empty_part(const Master& whole, Window window, std::span<const double> prices,
                std::vector<int>& numbers) {
  Master master{.periods = window.length,
                .has_amounts = whole.has_amounts,
                .typical_cost = whole.typical_cost,
                .first_excess_cost = whole.first_excess_cost};
  for (int row = 0; row < whole.row_count(); ++row) {
    const bool is_own = window.has(whole.rows[row].period);
    numbers.push_back(is_own ? master.row_count() : -1);
    if (!is_own) continue;
    master.rows.push_back(whole.rows[row]);
    master.first_prices.push_back(prices[row]);
  }
  return {std::move(master)};
}

void add_fragment(const Master& whole, int block, Window window, const std::vector<int>& rows,
                  std::unique_ptr<Block> fragment, Part& part) {
  part.master.add(std::move(fragment));
  for (int d = whole.first_decision[block]; d < whole.first_decision[block + 1]; ++d) {
    if (!window.has(whole.period_of(d))) continue;
    Decision& own = part.master.decisions[part.decisions.size()] = whole.decisions[d];
    own.block = part.master.block_count() - 1;
    own.row = rows[own.row];
    own.step = 0;
    part.decisions.push_back(d);
  }
}

void add_groups(const Master& whole, Window window, Part& part) {
  for (int block = 0; block < count_of(whole.first_group); ++block) {
    if (whole.first_group[block] < 0) continue;
    const auto member = std::find(part.decisions.begin(), part.decisions.end(),
                                  whole.first_decision[block] + window.first);
    part.master.add_groups(part.master.decisions[member - part.decisions.begin()].block);
    for (int t = window.first; t < window.end(); ++t) {
      part.decisions.push_back(whole.first_group[block] + t);
    }
  }
}

void take_loads_from_limits(Master& master) {
  const auto has_load = [](const Decision& decision) { return decision.load > 0; };
  if (std::none_of(master.decisions.begin(), master.decisions.end(), has_load)) return;
  master.tighten = [decisions = master.decisions](std::span<const Fix> fixes,
                                                  std::span<double> limits) {
    for (int d = 0; d < count_of(decisions); ++d) {
      if (fixes[d] == Fix::on) limits[decisions[d].row] -= decisions[d].load;
    }
  };
}

}  // namespace

CutMaster::CutMaster(Master& whole, Relaxation& root, std::vector<int> cuts, double objective)
    : whole_(whole), fixes_(root.fixes().begin(), root.fixes().end()), cutting_{std::move(cuts)} {
  cutting_.slack = objective * (1 + tie_tolerance) - root.price_afresh();
  cutting_.prices.assign(root.bound_prices().begin(), root.bound_prices().end());
  add_short(constant_, whole.fixed_cost);
  for (int row = 0; row < whole.row_count(); ++row) {
    if (whole.rows[row].period < 0)
      add_short(constant_, -cutting_.prices[row] * whole.rows[row].limit);
  }
  for (const std::unique_ptr<Block>& block : whole.blocks) {
    Cutter cutter = block->cut(cutting_);
    whole.work += block->stages * whole.periods / 8;
    if (!cutter) return;
    cutters_.push_back(std::move(cutter));
  }
}

Part CutMaster::part(int from, int to) const {
  const Window window = cutting_.between(from, to);
  std::vector<int> rows;
  Part part = empty_part(whole_, window, cutting_.prices, rows);
  for (int block = 0; block < whole_.block_count(); ++block) {
    Fragment fragment = cutters_[block](from, to, rows);
    part.master.work += whole_.blocks[block]->work;
    add_short(part.cost, fragment.cost);
    if (fragment.block) add_fragment(whole_, block, window, rows, std::move(fragment.block), part);
  }
  add_groups(whole_, window, part);
  for (int d = 0; d < count_of(part.decisions); ++d)
    part.master.decisions[d].first = fixes_[part.decisions[d]];
  take_loads_from_limits(part.master);
  return part;
}

}  // namespace lotmaint
