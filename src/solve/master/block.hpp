// The vocabulary of the engine. A *block* is an acyclic network in which one unit flows from source
// to sink, so that a path is a plan for that block alone. Its arcs take from shared *rows*, and
// its paths make yes-or-no *decisions*.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "model/series.hpp"

namespace lotmaint {

// What branching has settled about one decision.
enum class Fix : std::uint8_t { free, off, on };

// A decision whose share of the flow is this near to 0 or 1 is whole.
constexpr double integrality = 1e-6;

// Whether any path that is short enough takes a decision, and whether any goes without it.
struct Need {
  bool taken = false;
  bool skipped = false;

  Fix value() const { return taken == skipped ? Fix::free : taken ? Fix::on : Fix::off; }
};

struct StepRange {
  double least = 0;
  double most = infinity;
};

// What branching has settled about the amount that is made under a decision, in its steps.
struct AmountBound {
  int decision = 0;
  StepRange steps;
};

// One block's part of all that is settled.
class Fixes {
 public:
  explicit Fixes(std::span<const Fix> values, int first = 0,
                 std::span<const AmountBound> bounds = {}, const Fix* groups = nullptr)
      : values_(values.data() + first), groups_(groups), first_(first), bounds_(bounds) {}

  // Whether one of the block's decisions in period t must be on, whichever that is.
  bool needs_any(int t) const { return groups_ != nullptr && groups_[t] == Fix::on; }

  Fix operator[](int decision) const { return values_[decision]; }

  StepRange amount_of(int decision) const {
    for (const AmountBound& bound : bounds_) {
      if (bound.decision == first_ + decision) return bound.steps;
    }
    return {};
  }

 private:
  const Fix* values_;
  const Fix* groups_;
  int first_;
  std::span<const AmountBound> bounds_;
};

// A node. Stages rise along every arc. The first and the last have one node each.
struct Place {
  int stage = 0;
  double state = 0;
};

// Names an arc by its head, and a `code` and an `amount` that only its own block can read.
struct Step {
  int stage = 0;
  int code = 0;
  double state = 0;
  double amount = 0;
};
// It lies in its block, until that is next asked for one.
using Path = std::span<const Step>;

struct Use {
  int row = 0;
  double amount = 0;
};

// An arc adds `load` to one row. It may also supply a range of rows, and use some others.
struct Arc {
  int code = 0;
  int row = 0;
  double amount = 0;
  double load = 0;
  double cost = 0;
  const double* supply = nullptr;
  const Use* uses = nullptr;
  int first_supplied = 0;
  std::int16_t supply_count = 0;
  std::int16_t use_count = 0;
};

// Calls visit(row, amount) for all that an arc takes.
template <class Visit>
void for_each_use(const Arc& arc, Visit visit) {
  visit(arc.row, arc.load);
  for (int i = 0; i < arc.supply_count; ++i) visit(arc.first_supplied + i, -arc.supply[i]);
  for (int i = 0; i < arc.use_count; ++i) visit(arc.uses[i].row, arc.uses[i].amount);
}

struct Link {
  Place tail;
  Place head;
  Arc arc;
};

// A stretch of periods.
struct Window {
  int first = 0;
  int length = 0;

  int end() const { return first + length; }
  bool has(int t) const { return t >= first && t < end(); }
  bool operator==(const Window&) const = default;
};

// Where the horizon may be cut, and the prices from which the tolls come.
struct Cutting {
  Window between(int from, int to) const { return {cuts[from], cuts[to] - cuts[from]}; }

  std::vector<int> cuts;  // Rising, from 0 to the horizon's end.
  Series prices;
  double slack = infinity;  // Of the best plan over the bound that the prices give.
};

class Block;

// A block within one window. A path pays a toll for the state in which it enters, and earns one for
// that in which it leaves. Neighbours use the same tolls, so over all windows they cancel.
struct Fragment {
  std::unique_ptr<Block> block;  // None if nothing happens there.
  double cost = 0;               // Which each path has beside its arcs'.
};

// Makes a block's fragment between two cuts. `rows` has each row's number there, or -1. A row that
// belongs to no period is only priced.
using Cutter = std::function<Fragment(int from, int to, std::span<const int> rows)>;

// A block sees all rows, but only its own decisions and stages, which it counts from 0. Each
// period has equally many stages, and a decision bears only on the arcs that pass through those.
class Block {
 public:
  Block(int stage_count, int decision_count) : stages(stage_count), decisions(decision_count) {}
  virtual ~Block() = default;

  // The least cost when the rows have these prices, or infinity if the fixes leave no path.
  virtual double shortest_path(std::span<const double> prices, const Fixes& fixes, Path& path) = 0;

  // Follows `shortest_path`, and marks what the paths that are longer by less than `slack` do.
  virtual void find_needs(double /*slack*/, std::span<Need> needs) {
    std::fill(needs.begin(), needs.end(), Need{true, true});
  }

  virtual Link link(Step step, const Fixes& fixes) const = 0;
  virtual bool breaks(Step step, const Fixes& fixes) const = 0;

  // These add `flow` to each decision that the arc takes, and times its quantity to what it makes.
  virtual void add_level(Step step, double flow, std::span<double> levels) const = 0;
  virtual void add_amount(Step /*step*/, double /*flow*/, std::span<double> /*amounts*/) const {}

  // Follows `shortest_path` at the cutting's prices. Empty if it cannot be cut, and valid as long
  // as `cutting`. Each side of a cut bears half of what a state costs more than the best.
  virtual Cutter cut(const Cutting& /*cutting*/) { return {}; }

  const int stages;
  const int decisions;
  // Stages that belong to no period, before the first and after the last.
  int lead_in = 0;
  int lead_out = 0;
  // What the last path took, in the time that one decision of a plain block takes.
  std::int64_t work = decisions;
};

}  // namespace lotmaint
