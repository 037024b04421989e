// Branch and bound below one relaxation. It follows the better child while that stays near the
// lowest bound, and otherwise takes the node with the lowest bound.
#pragma once

#include "solve/common/incumbent.hpp"
#include "solve/tree/branching.hpp"
#include "solve/tree/open_nodes.hpp"

namespace lotmaint {

// What becomes of nodes whose decisions are whole. The tree does not know what they mean.
class Leaves {
 public:
  virtual ~Leaves() = default;

  // Makes a solution of the node, if it can.
  virtual void offer(const Relaxation& node, const Series& levels) = 0;

  // Finds the best solution of a node whose decisions are all fixed. Returns a bound on it.
  virtual double settle(const Relaxation& node, const Series& levels) = 0;
};

// What the trees of one search share.
struct Grove {
  Incumbent& incumbent;
  Master& master;
  Leaves& leaves;
  std::size_t node_memory;
};

class Tree {
 public:
  // To prove, every node is settled exactly. To explore, a node ends with its first solution.
  // To relay, the nodes go lowest first, and each ends as the leaves take it over.
  enum class Purpose { prove, explore, relay };

  // `root` is solved.
  Tree(const Grove& grove, Branching& branching, Relaxation root, Purpose purpose);

  // One more solved root.
  void graft(Relaxation root);

  // Works on one node. Returns false when none is left. To relay, the order of the nodes below
  // `reached` makes no difference, since the caller knows that bound already.
  bool step(double reached = -infinity);

  // Frees the nodes that the cutoff has passed since they were shelved.
  void prune();
  std::size_t bytes() const { return open_.bytes(); }

  // Those of the node last worked on.
  Series levels() const { return current_.levels(); }

  // Those whose decisions were whole, and whose solution did not meet their bound.
  int stubborn_nodes() const { return stubborn_nodes_; }

  // On every solution below the root.
  double bound() const;
  // On those of the nodes that are left to work on.
  double next_bound() const;

 private:
  double cutoff() const { return grove_.incumbent.cutoff(); }
  bool take_next();
  bool is_worth_following(double bound) const;
  void follow(Children& children);
  void shelve(const Relaxation& node);
  bool defer_current();
  void settle_whole_node(const Series& levels);
  void settle_fixed_node(const Series& levels);

  Grove grove_;
  Branching& branching_;
  Purpose purpose_;
  Relaxation current_;
  bool has_current_ = true;
  OpenNodes open_;
  double reached_ = -infinity;
  int stubborn_nodes_ = 0;
  double closed_bound_ = infinity;
};

}  // namespace lotmaint
