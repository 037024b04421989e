// A bound from windows of periods, each with a tree of its own. One tree over a long horizon must
// combine every doubt in one part with every doubt in the others. Here their gains add up.
#pragma once

#include <memory>
#include <vector>

#include "solve/master/cutting.hpp"
#include "solve/tree/tree.hpp"

namespace lotmaint {

class Windows {
 public:
  // `root` is solved. `best` has the decisions of the best solution.
  Windows(const Grove& grove, Relaxation root, std::vector<Window> windows,
          const std::vector<bool>& best);
  ~Windows();

  // Works on one window. Returns false when none is left.
  bool step();

  // Some blocks cannot be cut, and then there is nothing to do.
  bool is_cut() const { return !solvers_.empty(); }
  std::int64_t work() const;

  double bound() const;
  // One window's part in it, which is the same in any cutting under this root.
  double value_of(int window) const;
  // How far more work could raise it.
  double room() const;

  const std::vector<Window>& windows() const { return windows_; }
  // Each window's best decisions, end to end. They need not fit together at the cuts.
  const Series& levels() const { return levels_; }

  // A better solution than the best can pass no window's bound by more than the gap that is left.
  // From here on, the steps list all such solutions of each window.
  void begin_census();
  // Once no step is left: by decision, the value that all of them share.
  std::vector<Fix> shared_values() const;

 private:
  class Solver;

  Grove grove_;
  Relaxation root_;
  std::vector<Window> windows_;
  double constant_ = 0;
  std::vector<std::unique_ptr<Solver>> solvers_;
  Series levels_;
};

}  // namespace lotmaint
