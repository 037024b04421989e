#include "solve/tree/leg.hpp"

#include <algorithm>
#include <cstdint>
#include <utility>

namespace lotmaint {
namespace {

// Its owner keeps the memory down, since going depth first would defeat a relay.
constexpr std::size_t any_memory = SIZE_MAX / 4;

Relaxation solved_root(Master& master, Watch& watch) {
  Relaxation root(master, watch);
  root.solve(infinity);
  return root;
}

}  // namespace

Leg::Leg(Part part, const Grove& whole)
    : whole_(whole),
      part_(std::move(part)),
      cost_(part_->cost),
      grove_{ceiling_, part_->master, *this, any_memory},
      root_(solved_root(part_->master, ceiling_.watch)) {
  charge_whole();
}

Leg::Leg(const Grove& whole, const Relaxation& root, double constant)
    : whole_(whole),
      cost_(-constant),
      grove_{whole.incumbent, whole.master, whole.leaves, whole.node_memory / 4},
      root_(root) {}

void Leg::charge_whole() {
  if (!part_) return;
  whole_.master.work += std::exchange(part_->master.work, 0);
  whole_.incumbent.nodes += std::exchange(ceiling_.nodes, 0);
}

void Leg::take(std::span<const Fix> fixes) {
  Relaxation node = root_;
  for (int d = 0; d < grove_.master.decision_count(); ++d) {
    const Fix value = fixes[in_whole(d)];
    if (value != Fix::free && node.fixes()[d] == Fix::free) node.fix(d, value);
  }
  node.solve(grove_.incumbent.cutoff());
  charge_whole();
  if (tree_) return tree_->graft(std::move(node));
  tree_.emplace(grove_, branching_, std::move(node),
                part_ ? Tree::Purpose::relay : Tree::Purpose::prove);
}

void Leg::limit(double ceiling) { ceiling_.improve(ceiling - cost_); }

void Leg::prune() {
  if (tree_ && part_) tree_->prune();
}

std::optional<std::vector<Fix>> Leg::step(double reached) {
  if (tree_) tree_->step(reached - cost_);
  charge_whole();
  return std::exchange(handed_, std::nullopt);
}

void Leg::offer(const Relaxation& node, const Series& levels) {
  std::vector<Fix>& fixes = handed_.emplace(whole_.master.decision_count(), Fix::free);
  for (int d = 0; d < count_of(levels); ++d) fixes[in_whole(d)] = node.fixes()[d];
  least_handed_ = std::min(least_handed_, cost_ + node.bound());
}

std::size_t Leg::bytes() const {
  // Its blocks and its relaxations grow as the work of pricing them does.
  constexpr std::size_t bytes_per_work = 600;
  std::size_t bytes = tree_ ? tree_->bytes() : 0;
  for (const std::unique_ptr<Block>& block : grove_.master.blocks)
    bytes += bytes_per_work * block->work;
  return bytes;
}

}  // namespace lotmaint
