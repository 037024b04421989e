// One stage of a relay: a tree over the window from the relay's start to some later cut.
#pragma once

#include <optional>
#include <vector>

#include "solve/master/cutting.hpp"
#include "solve/tree/tree.hpp"

namespace lotmaint {

// Its bounds include its part's own cost, and its fixes go by the decisions of the whole.
class Leg final : public Leaves {
 public:
  // Its whole nodes are handed on.
  Leg(Part part, const Grove& whole);
  // The whole horizon, less `constant`. Its nodes end as solutions of the grove's own search.
  Leg(const Grove& whole, const Relaxation& root, double constant);

  // Adds the node that has these fixes.
  void take(std::span<const Fix> fixes);
  // Nothing is sought from this value up.
  void limit(double ceiling);
  // Frees the nodes that have passed it.
  void prune();

  // Works on one node, as `Tree::step` does. Returns its fixes if it is handed on.
  std::optional<std::vector<Fix>> step(double reached);

  // On the nodes that are left to work on, and on all that it has not handed on.
  double next_bound() const { return tree_ ? cost_ + tree_->next_bound() : infinity; }
  double bound() const { return tree_ ? cost_ + tree_->bound() : infinity; }
  // On those that it has handed on.
  double least_handed() const { return least_handed_; }

  std::size_t bytes() const;

 private:
  void offer(const Relaxation& node, const Series& levels) override;
  double settle(const Relaxation& node, const Series& /*levels*/) override { return node.bound(); }
  int in_whole(int decision) const { return part_ ? part_->decisions[decision] : decision; }
  void charge_whole();

  Grove whole_;
  std::optional<Part> part_;
  double cost_;
  Incumbent ceiling_{Gap{}, infinity, whole_.incumbent.watch};
  Grove grove_;
  Relaxation root_;
  Branching branching_{grove_.master, root_};
  std::optional<Tree> tree_;
  std::optional<std::vector<Fix>> handed_;
  double least_handed_ = infinity;
};

}  // namespace lotmaint
