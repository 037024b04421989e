#include "solve/master/relaxation.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

namespace lotmaint {
namespace {

constexpr double penalty_growth = 4;
// A broken basis can give any price. Up to this one, no sum overflows.
constexpr double most_price = 1e270;

}  // namespace

Relaxation::Relaxation(Master& master, Watch& watch)
    : master_(&master),
      watch_(&watch),
      simplex_(master),
      limits_(master.limits()),
      fixed_cost_(master.fixed_cost),
      penalty_(master.typical_cost),
      marks_(master.blocks.size()),
      prices_(limits_.size()),
      block_costs_(master.blocks.size()) {
  fixes_.reserve(master.decisions.size());
  for (const Decision& decision : master.decisions) {
    fixes_.push_back(decision.first);
    if (decision.first == Fix::on) fixed_cost_ += decision.cost;
  }
  simplex_.set_excess_cost(master.first_excess_cost);
  start_cold();
}

inline Fixes Relaxation::fixes_of(int block) const {
  const int groups = master_->first_group.empty() ? -1 : master_->first_group[block];
  return Fixes(fixes_, master_->first_decision[block], bounds_,
               groups < 0 ? nullptr : &fixes_[groups]);
}

Link Relaxation::link(int block, Step step) {
  const Block& own = *master_->blocks[block];
  const Fixes fixes = fixes_of(block);
  Link link = own.link(step, fixes);
  if (own.breaks(step, fixes)) {
    link.arc.cost += penalty_;
    marks_[block].may_break = true;
  }
  return link;
}

void Relaxation::mark_stale(int block, int first, int last) {
  Marks& marks = marks_[block];
  marks.first_stale = std::min(marks.first_stale, first);
  marks.last_stale = std::max(marks.last_stale, last);
}

// Held arcs that still bear the load of a decision that is now on are merely worse than their
// twins, which pricing brings in.
void Relaxation::fix(int decision, Fix value) {
  assert(fixes_[decision] == Fix::free);
  fixes_[decision] = value;
  const int t = master_->period_of(decision);
  mark_stale(master_->decisions[decision].block, t, t);
  if (value == Fix::on) fixed_cost_ += master_->decisions[decision].cost;
  if (value == Fix::on || !master_->is_group(decision)) return;
  master_->for_each_member(decision, [&](int member) {
    if (fixes_[member] == Fix::free) fixes_[member] = Fix::off;
  });
}

void Relaxation::bound_amount(int decision, StepRange steps) {
  const int t = master_->period_of(decision);
  mark_stale(master_->decisions[decision].block, t, t);
  for (AmountBound& bound : bounds_) {
    if (bound.decision != decision) continue;
    bound.steps = {std::max(bound.steps.least, steps.least),
                   std::min(bound.steps.most, steps.most)};
    return;
  }
  bounds_.push_back({decision, steps});
}

[[gnu::noinline]] void Relaxation::apply_fixes() {
  for (int block = 0; block < master_->block_count(); ++block) {
    const int first = std::exchange(marks_[block].first_stale, INT16_MAX);
    const int last = std::exchange(marks_[block].last_stale, -1);
    if (last < 0) continue;
    const Block& own = *master_->blocks[block];
    const int width = (own.stages - 1 - own.lead_in - own.lead_out) / master_->periods;
    const int after = master_->first_stage[block] + own.lead_in + first * width;
    const int before = after + (last + 1 - first) * width;
    const Forest& forest = simplex_.forest();
    simplex_.update_costs(block, [&](const HeldArc& arc) {
      const bool is_affected = forest[arc.head].stage > after && forest[arc.tail].stage < before;
      return is_affected ? link(block, forest.step_of(arc)).arc.cost : arc.cost;
    });
  }
  if (master_->tighten) {
    Series limits = master_->limits();
    master_->tighten(fixes_, limits);
    for (int row = 0; row < master_->row_count(); ++row) {
      if (limits[row] >= limits_[row]) continue;
      simplex_.reduce_limit(row, limits_[row] - limits[row]);
      limits_[row] = limits[row];
    }
  }
  simplex_.reprice();
}

double Relaxation::price_block(int block) {
  Block& own = *master_->blocks[block];
  block_costs_[block] = own.shortest_path(prices_, fixes_of(block), path_);
  master_->work += own.work;
  return block_costs_[block];
}

void Relaxation::price_all() {
  for (int block = 0; block < master_->block_count(); ++block) price_block(block);
}

void Relaxation::take_prices() {
  std::transform(simplex_.prices().begin(), simplex_.prices().end(), prices_.begin(),
                 [](double price) { return price > 0 && price < most_price ? price : 0; });
}

// One path a block, with excess where they overload a row.
void Relaxation::start_cold() {
  simplex_.clear();
  prices_ = master_->first_prices;
  prices_.resize(limits_.size());
  for (int block = 0; block < master_->block_count(); ++block) {
    // Where the fixes leave no path, any will do: pricing ends the node at once.
    if (price_block(block) == infinity) {
      Block& own = *master_->blocks[block];
      own.shortest_path(prices_, Fixes(std::vector(own.decisions, Fix::free)), path_);
    }
    for (const Step step : path_) simplex_.add_key(block, link(block, step));
  }
  simplex_.load(limits_);
}

// Offers the simplex each stretch of the path that leaves its arcs.
bool Relaxation::enter_path(int block) {
  const Forest& forest = simplex_.forest();
  bool entered = false;
  detour_.clear();
  for (const Step step : path_) {
    const int head = forest.find(block, {step.stage, step.state});
    if (detour_.empty() && head >= 0 && simplex_.holds(head, step)) continue;
    detour_.push_back(master_->blocks[block]->link(step, fixes_of(block)));
    if (head < 0) continue;
    if (simplex_.try_detour(block, detour_)) {
      entered = true;
      master_->work += simplex_.pivot_work();
    }
    detour_.clear();
  }
  return entered;
}

// It never reads the clock, so the wasm build need not make it able to pause.
[[gnu::noinline]] void Relaxation::price_until(std::int64_t work, Round& round) {
  const int blocks = master_->block_count();
  while (round.settled < blocks && master_->work < work) {
    if (round.settled == 0) {
      if (simplex_.wants_refactoring() && !simplex_.refactor()) start_cold();
      simplex_.settle_prices();
      take_prices();
    }
    const int block = round.turns++ % blocks;
    round.has_path = price_block(block) < infinity;
    if (!round.has_path) return;
    round.settled = enter_path(block) ? 0 : round.settled + 1;
  }
}

// Prices the blocks in turn until none gains. Returns false if it gave up first. Either way,
// `block_costs_` belongs to `prices_` afterwards.
bool Relaxation::converge() {
  // Reading the clock takes as long as a small block.
  constexpr int work_between_looks = 3000;
  const int blocks = master_->block_count();
  const int most_turns = (200 + 10 * master_->row_count()) * blocks;
  Round round;
  do {
    price_until(master_->work + work_between_looks, round);
    if (!round.has_path || round.settled == blocks) return round.has_path;
  } while (round.turns < most_turns && master_->work < master_->most_work && !watch_->expired());
  price_all();
  return false;
}

double Relaxation::priced_bound() const {
  return lagrangian_bound(*master_, fixed_cost_, block_costs_, prices_, limits_);
}

double Relaxation::price_afresh() {
  take_prices();
  price_all();
  return priced_bound();
}

bool Relaxation::fix_by_prices(double objective) {
  if (objective == infinity) return false;
  const double slack = objective - price_afresh();
  if (!(slack > 0 && slack < infinity)) return false;
  std::vector<Need> needs(fixes_.size());
  for (int block = 0; block < master_->block_count(); ++block) {
    master_->work += master_->blocks[block]->decisions;
    master_->blocks[block]->find_needs(slack, master_->part(std::span(needs), block));
  }
  const bool had_witness = allows_witness();
  bool has_fixed = false;
  for (int decision = 0; decision < count_of(fixes_); ++decision) {
    if (needs[decision].value() == Fix::free || fixes_[decision] != Fix::free) continue;
    fix(decision, needs[decision].value());
    has_fixed = true;
  }
  if (had_witness && !allows_witness() && objective > master_->witness->objective) {
    master_->witness->fail("fixing by prices");
  }
  return has_fixed;
}

bool Relaxation::uses_forbidden_arc(int block) {
  const Block& own = *master_->blocks[block];
  const Forest& forest = simplex_.forest();
  bool holds = false;
  bool uses = false;
  const auto check = [&](const HeldArc& arc, double flow) {
    // A penalty may be older, and so lower, than the one in force.
    if (arc.cost < master_->typical_cost || !own.breaks(forest.step_of(arc), fixes_of(block)))
      return;
    holds = true;
    uses |= flow > least_sliver;
  };
  simplex_.for_each_key(block, check);
  simplex_.for_each_cycle([&](const HeldArc& arc, double flow) {
    if (arc.in_network() && forest[arc.head].block == block) check(arc, flow);
  });
  marks_[block].may_break = holds;
  return uses;
}

// Returns whether the flows still pay for excess or for forbidden arcs.
[[gnu::noinline]] bool Relaxation::raise_penalties() {
  bool excess = false;
  simplex_.for_each_cycle([&](const HeldArc& arc, double flow) {
    excess |=
        !arc.in_network() && flow > 1e-10 && -arc.load * flow > master_->rows[arc.row].tolerance;
  });
  if (excess) simplex_.set_excess_cost(simplex_.excess_cost() * penalty_growth);

  bool forbidden = false;
  for (int block = 0; block < master_->block_count(); ++block) {
    if (!marks_[block].may_break || !uses_forbidden_arc(block)) continue;
    forbidden = true;
    mark_stale(block, 0, master_->periods);
  }
  if (forbidden) penalty_ *= penalty_growth;
  return excess || forbidden;
}

bool Relaxation::solve(double cutoff) {
  constexpr int most_raises = 60;
  for (int raises = 0; raises < most_raises; ++raises) {
    apply_fixes();
    const bool converged = converge();
    bound_ = std::max(bound_, priced_bound());
    if (bound_ >= cutoff || !converged || !raise_penalties()) break;
  }
  audit(bound_, "a relaxation's bound");
  return bound_ < cutoff;
}

bool Relaxation::allows_witness() const {
  const auto agree = [](Fix a, Fix b) { return a == b || a == Fix::free || b == Fix::free; };
  const auto allows = [&](const AmountBound& bound) {
    const double steps = std::round(master_->witness->amounts[bound.decision] /
                                    master_->decisions[bound.decision].step);
    return steps >= bound.steps.least && steps <= bound.steps.most;
  };
  return master_->witness && std::all_of(bounds_.begin(), bounds_.end(), allows) &&
         std::equal(fixes_.begin(), fixes_.end(), master_->witness->values.begin(), agree);
}

void Relaxation::audit(double bound, const char* where) const {
  if (allows_witness() && bound > master_->witness->objective) master_->witness->fail(where);
}

}  // namespace lotmaint
