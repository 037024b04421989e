// What a relaxation's flows say of each decision.
#include <algorithm>

#include "solve/master/relaxation.hpp"

namespace lotmaint {

// Calls add(block, step, flow, sums of its decisions) for the arcs of each block that `counts`.
template <class Counts, class Add>
Series Relaxation::sum_flows(Counts counts, Add add, double least) const {
  Series sums(fixes_.size());
  const Forest& forest = simplex_.forest();
  const auto visit = [&](const HeldArc& arc, double flow) {
    if (!arc.in_network() || flow < least) return;
    const int block = forest[arc.head].block;
    if (!counts(block)) return;
    add(*master_->blocks[block], forest.step_of(arc), flow, master_->part(std::span(sums), block));
  };
  simplex_.for_each_key(visit);
  simplex_.for_each_cycle(visit);
  return sums;
}

namespace {

constexpr auto every_block = [](int /*block*/) { return true; };
constexpr auto add_level = [](const Block& block, Step step, double flow, std::span<double> sums) {
  block.add_level(step, flow, sums);
};
constexpr auto add_amount = [](const Block& block, Step step, double flow, std::span<double> sums) {
  block.add_amount(step, flow, sums);
};

}  // namespace

Series Relaxation::levels(double least) const {
  Series levels = sum_flows(every_block, add_level, least);
  for (std::size_t decision = 0; decision < levels.size(); ++decision) {
    if (fixes_[decision] != Fix::free) levels[decision] = fixes_[decision] == Fix::on ? 1 : 0;
  }
  for (int group = master_->first_decision.back(); group < master_->decision_count(); ++group) {
    master_->for_each_member(
        group, [&](int member) { levels[group] = std::min(1.0, levels[group] + levels[member]); });
  }
  return levels;
}

Series Relaxation::split_levels() const {
  const Forest& forest = simplex_.forest();
  std::vector<char> splits(master_->blocks.size());
  simplex_.for_each_cycle([&](const HeldArc& arc, double /*flow*/) {
    if (arc.in_network()) splits[forest[arc.head].block] = 1;
  });
  return sum_flows([&](int block) { return splits[block] != 0; }, add_level);
}

Series Relaxation::amounts() const { return sum_flows(every_block, add_amount); }

}  // namespace lotmaint
