// The nodes that wait their turn: lowest bound first, within a fixed amount of memory.
#pragma once

#include <vector>

#include "solve/master/relaxation.hpp"

namespace lotmaint {

class OpenNodes {
 public:
  // Past the budget, new nodes are taken last in, first out, which stops the growth. Past half as
  // much again they are given up, and hold the bound down for good.
  explicit OpenNodes(std::size_t budget) : budget_(budget) {}

  void push(Relaxation::Snapshot node);
  Relaxation::Snapshot pop();
  // Nothing holds the bound down in their place.
  void drop_from(double bound);
  std::size_t bytes() const { return bytes_; }
  bool empty() const { return heap_.empty() && stack_.empty(); }

  // Whether the next node that is pushed may be the next to be popped, whatever its bound.
  bool is_depth_first(const Relaxation::Snapshot& node) const {
    return !stack_.empty() || bytes_ + node.bytes() > budget_;
  }

  // The bound of the node that `pop` gives next, or infinity.
  double next_bound() const;
  double lowest_bound() const;

 private:
  std::size_t budget_;
  std::size_t bytes_ = 0;
  std::vector<Relaxation::Snapshot> heap_;
  std::vector<Relaxation::Snapshot> stack_;
  double given_up_ = infinity;
};

}  // namespace lotmaint
