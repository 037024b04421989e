#include "solve/heuristics/dive.hpp"

#include <algorithm>
#include <cmath>

namespace lotmaint {
namespace {

bool leads(const Master& master, const Fraction& fraction) {
  return master.decisions[fraction.decision].leads;
}

// The highest fractions. Actions come first, far enough apart not to compete. Setups are taken in
// a batch that grows with the instance, so that a dive has a bounded number of steps.
std::vector<int> likeliest(const Master& master, std::vector<Fraction> open) {
  const bool actions = leads(master, open.back());
  std::erase_if(open, [&](const Fraction& other) { return leads(master, other) != actions; });
  std::stable_sort(open.begin(), open.end(),
                   [](const Fraction& a, const Fraction& b) { return a.level > b.level; });
  const int spacing = actions ? 12 : 1;
  const std::size_t most = actions ? open.size() : 1 + master.decision_count() / 400;
  std::vector<int> chosen;
  for (const Fraction& fraction : open) {
    const auto near = [&](int other) {
      return std::abs(master.period_of(other) - master.period_of(fraction.decision)) < spacing;
    };
    if (std::none_of(chosen.begin(), chosen.end(), near)) chosen.push_back(fraction.decision);
    if (chosen.size() == most) break;
  }
  return chosen;
}

}  // namespace

void dive(const Grove& grove, Relaxation relaxation) {
  const Master& master = grove.master;
  const auto solve = [&] { return relaxation.solve(grove.incumbent.cutoff()); };
  Relaxation before = relaxation;
  bool rounded_up = false;
  while (!grove.incumbent.watch.expired()) {
    std::vector<Fraction> open = fractions(relaxation.split_levels());
    std::erase_if(open, [&](const Fraction& other) {
      return relaxation.fixes()[other.decision] != Fix::free;
    });
    if (open.empty()) return grove.leaves.offer(relaxation, relaxation.levels());
    // A long dive leaves a plan on its way: with the actions settled, every setup is rounded up.
    if (!rounded_up && !leads(master, open.back()) && master.decision_count() > 1000) {
      grove.leaves.offer(relaxation, relaxation.levels());
      rounded_up = true;
    }
    const std::vector<int> chosen = likeliest(master, open);
    before = relaxation;
    for (const int decision : chosen) relaxation.fix(decision, Fix::on);
    if (solve()) continue;

    const auto retry = [&](Fix value) {
      relaxation = before;
      relaxation.fix(chosen[0], value);
      return solve();
    };
    if (!(chosen.size() > 1 && retry(Fix::on)) && !retry(Fix::off)) return;
  }
}

}  // namespace lotmaint
