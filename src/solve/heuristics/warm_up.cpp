#include "solve/heuristics/warm_up.hpp"

#include "solve/heuristics/first_plan.hpp"
#include "solve/heuristics/reshuffle.hpp"
#include "solve/master/ascent.hpp"

namespace lotmaint {
namespace {

// On one machine a dive does better, unless it has a long way to go with few products.
bool is_worth_warming(const Master& master, const Problem& problem) {
  if (problem.products == 0 || master.row_count() < 100) return false;
  return master.row_count() >= 2 * problem.periods ||
         (master.decision_count() > 10'000 && problem.periods > 3 * problem.products);
}

}  // namespace

void warm_up(Master& master, Search& search) {
  const Problem& problem = search.problem;
  if (!is_worth_warming(master, problem)) return;
  Ascent ascent(master);
  for (const int steps : {30, 50, 70}) {
    ascent.climb(steps, search.watch);
    search.raise_bound(ascent.bound());
    if (search.is_over()) break;
    plan_by_prices(search, ascent.prices());
  }
  Reshuffler reshuffler(search);
  const std::int64_t enough = 1500 * static_cast<std::int64_t>(master.decision_count());
  for (std::int64_t work = 0, failures = 0;
       failures < 4 && work < enough && search.best() && !search.is_over();) {
    const int before = search.improvements();
    work += reshuffler.improve(ascent.prices());
    failures = search.improvements() > before ? 0 : failures + 1;
  }
  master.first_prices = ascent.prices();
}

}  // namespace lotmaint
