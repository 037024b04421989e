// Leaving a relaxation, and coming back to it.
#include "solve/master/relaxation.hpp"

namespace lotmaint {

Relaxation::Snapshot Relaxation::snapshot() const {
  Snapshot snapshot{.fixes = fixes_,
                    .bounds = bounds_,
                    .bound = bound_,
                    .penalty = penalty_,
                    .excess_cost = simplex_.excess_cost()};
  const Forest& forest = simplex_.forest();
  const auto keep = [&](const HeldArc& arc, double /*flow*/) {
    if (!arc.in_network()) {
      return snapshot.arcs.push_back(
          {arc.load > 0 ? std::int16_t{-1} : std::int16_t{-2}, 0, arc.row});
    }
    const Step step = forest.step_of(arc);
    if (master_->has_amounts)
      snapshot.amounts.insert(snapshot.amounts.end(), {step.state, step.amount});
    snapshot.arcs.push_back(
        {forest[arc.head].block, static_cast<std::int16_t>(step.stage), step.code});
  };
  snapshot.arcs.reserve(forest.capacity() + limits_.size());
  for (int block = 0; block < master_->block_count(); ++block) simplex_.for_each_key(block, keep);
  simplex_.for_each_cycle(keep);
  return snapshot;
}

void Relaxation::restore(const Snapshot& snapshot) {
  fixes_ = snapshot.fixes;
  bounds_ = snapshot.bounds;
  bound_ = snapshot.bound;
  penalty_ = snapshot.penalty;
  fixed_cost_ = master_->fixed_cost;
  for (int decision = 0; decision < master_->decision_count(); ++decision) {
    if (fixes_[decision] == Fix::on) fixed_cost_ += master_->decisions[decision].cost;
  }
  if (master_->tighten) {
    limits_ = master_->limits();
    master_->tighten(fixes_, limits_);
  }
  simplex_.clear();
  simplex_.set_excess_cost(snapshot.excess_cost);
  const int keys = count_of(snapshot.arcs) - master_->row_count();
  auto amounts = snapshot.amounts.begin();
  for (int i = 0; i < count_of(snapshot.arcs); ++i) {
    const auto [block, stage, code] = snapshot.arcs[i];
    if (block < 0) {
      simplex_.add_slack(code, block == -1 ? 1 : -1);
      continue;
    }
    Step step{stage, code};
    if (master_->has_amounts) {
      step.state = *amounts++;
      step.amount = *amounts++;
    }
    i < keys ? simplex_.add_key(block, link(block, step))
             : simplex_.add_cycle(block, link(block, step));
  }
  if (!simplex_.load(limits_)) start_cold();
}

}  // namespace lotmaint
