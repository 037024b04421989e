#include "solve/heuristics/planner.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "solve/blocks/decisions.hpp"
#include "solve/heuristics/plan_leaves.hpp"

namespace lotmaint {
namespace {

// The failures in a row after which a stretch counts as polished.
double patience_for(int periods) { return 4 + 0.3 * periods; }

Fix fix_of(bool on) { return on ? Fix::on : Fix::off; }

std::vector<Window> differing_stretches(const Master& master, const std::vector<bool>& one,
                                        const std::vector<bool>& other) {
  std::vector<bool> differs(master.periods);
  for (int d = 0; d < count_of(one); ++d) {
    if (one[d] != other[d]) differs[master.period_of(d)] = true;
  }
  std::vector<Window> stretches;
  for (int t = 0; t < master.periods; ++t) {
    if (!differs[t]) continue;
    if (stretches.empty() || t > stretches.back().end()) stretches.push_back({t, 0});
    ++stretches.back().length;
  }
  return stretches;
}

}  // namespace

struct Planner::Rival {
  Rival(const Search& main, const Grove& grove, const Neighbourhoods& model, Window changed)
      : search(main.problem, main.goal, main.watch),
        leaves(search, grove.master),
        neighbourhoods(search, {search, grove.master, leaves, grove.node_memory}, model),
        focus(changed) {}

  Search search;
  PlanLeaves leaves;
  Neighbourhoods neighbourhoods;
  Window focus;
  int failures = 0;
};

Planner::Planner(Search& search, const Grove& grove, const Relaxation& root)
    : search_(search), grove_(grove), root_(root), neighbourhoods_(search, grove, root) {}

Planner::~Planner() = default;

// Turns one decision of the best plan round, and plans the periods around it anew. The likeliest
// are actions, and those on which the guide disagrees.
void Planner::kick(const Series& guide) {
  const Master& master = grove_.master;
  const std::vector<bool> plan = decisions_of(search_.problem, search_.best()->plan);
  std::vector<Fix> values(master.first_decision.back());
  int turned = 0;
  double most_doubt = 0;
  for (int d = 0; d < count_of(values); ++d) {
    const double doubt = (std::abs(guide[d] - (plan[d] ? 1 : 0)) + 0.02) *
                         (master.decisions[d].leads ? 3 : 1) * draw(1000);
    if (root_.fixes()[d] != Fix::free || doubt <= most_doubt) continue;
    most_doubt = doubt;
    turned = d;
  }
  const int length = std::min(master.periods, 8 + draw(12));
  const Window focus{std::clamp(master.period_of(turned) - length / 2, 0, master.periods - length),
                     length};
  for (int d = 0; d < count_of(values); ++d) {
    values[d] = focus.has(master.period_of(d)) ? Fix::free : fix_of(plan[d]);
  }
  values[turned] = fix_of(!plan[turned]);
  rival_ = std::make_unique<Rival>(search_, grove_, neighbourhoods_, focus);
  rival_->neighbourhoods.complete(values);
}

void Planner::polish_rival(const Series& guide) {
  Rival& rival = *rival_;
  rival.failures = rival.neighbourhoods.improve(guide, rival.focus) ? 0 : rival.failures + 1;
  if (rival.search.objective() < search_.objective()) search_.offer(rival.search.best()->plan);
}

void Planner::retire_rival() {
  const std::unique_ptr<Rival> rival = std::move(rival_);
  search_.nodes += rival->search.nodes;
  if (!rival->search.best()) return;
  const std::vector<bool> own = decisions_of(search_.problem, search_.best()->plan);
  const std::vector<bool> other = decisions_of(search_.problem, rival->search.best()->plan);
  const std::vector<Window> stretches = differing_stretches(grove_.master, own, other);
  if (stretches.size() < 2) return;
  for (const Window stretch : stretches) neighbourhoods_.adopt(other, stretch);
}

void Planner::improve(const Series& guide) {
  const double before = search_.objective();
  const Window horizon{0, grove_.master.periods};
  if (rival_ && rival_->search.best() && rival_->failures < patience_for(rival_->focus.length)) {
    polish_rival(guide);
  } else if (rival_) {
    retire_rival();
    // The best plan gets a few turns between two rivals.
    failures_ = search_.objective() < before ? 0 : failures_ - 3;
  } else if (failures_ > patience_for(horizon.length)) {
    kick(guide);
  } else {
    failures_ = neighbourhoods_.improve(guide, horizon) ? 0 : failures_ + 1;
  }
}

}  // namespace lotmaint
