#include "solve/master/cutting.hpp"

#include <cmath>
#include <utility>

namespace lotmaint {
namespace {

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

std::optional<Parts> cut_master(Master& whole, std::span<const Fix> fixes, Cutting cutting) {
  const std::span<const double> prices = cutting.prices;
  Parts result;
  for (const Window window : cutting.windows) {
    result.parts.push_back(empty_part(whole, window, prices, cutting.rows.emplace_back()));
  }
  double size = 0;
  const auto add_constant = [&](double cost) {
    result.constant += cost;
    size += std::abs(cost);
  };
  add_constant(whole.fixed_cost);
  for (int row = 0; row < whole.row_count(); ++row) {
    if (whole.rows[row].period < 0) add_constant(-prices[row] * whole.rows[row].limit);
  }
  for (int block = 0; block < whole.block_count(); ++block) {
    std::vector<Fragment> fragments = whole.blocks[block]->cut(cutting);
    whole.work += whole.blocks[block]->stages * whole.periods / 8;
    if (fragments.empty()) return std::nullopt;
    for (int w = 0; w < count_of(fragments); ++w) {
      add_constant(fragments[w].cost);
      result.parts[w].cost += fragments[w].cost;
      if (!fragments[w].block) continue;
      add_fragment(whole, block, cutting.windows[w], cutting.rows[w], std::move(fragments[w].block),
                   result.parts[w]);
    }
  }
  for (int w = 0; w < count_of(result.parts); ++w) {
    Part& part = result.parts[w];
    add_groups(whole, cutting.windows[w], part);
    for (int d = 0; d < count_of(part.decisions); ++d)
      part.master.decisions[d].first = fixes[part.decisions[d]];
    take_loads_from_limits(part.master);
  }
  // The tolls cancel only as far as doubles do.
  result.constant -= 1e-12 * size;
  return std::isfinite(result.constant) ? std::optional(std::move(result)) : std::nullopt;
}

}  // namespace lotmaint
