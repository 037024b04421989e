#include "solve/heuristics/rescheduler.hpp"

#include <utility>

#include "solve/heuristics/brief_search.hpp"
#include "solve/heuristics/first_plan.hpp"
#include "solve/heuristics/timetable.hpp"

namespace lotmaint {

Rescheduler::Rescheduler(Search& search)
    : search_(search), prices_(search.problem.bins()), last_(search.problem.no_actions()) {}

bool Rescheduler::is_promising() const {
  constexpr int most_repeats = 8;
  return search_.problem.products > 0 && repeats_ < most_repeats &&
         needs_timetable(search_.problem);
}

// Returns the prices of its root.
Series Rescheduler::search_within(Scope scope) {
  const Problem problem(search_.problem.instance, std::move(scope), search_.problem.shortcuts);
  if (problem.least_maintenance == infinity) return prices_;
  Search search(problem, search_.goal, search_.watch);
  search.outer = &search_;
  // Where no lots fit, the prices rise until the bound passes this. A plan that is a little dearer
  // than the best is worth polishing.
  search.improve(search_.best() ? 1.1 * search_.objective() : 10 * search_.bound() + 1);
  if (search_.best()) search.offer(search_.best()->plan);
  BriefSearch brief = search_briefly(search);
  work_ += brief.work;
  search_.nodes += search.nodes;
  return std::move(brief.prices);
}

void Rescheduler::try_actions(const Actions& actions) {
  repeats_ = tried_.insert(actions).second ? 0 : repeats_ + 1;
  if (repeats_ > 0) return;
  last_ = actions;
  learn(search_within({.given = actions}));
}

void Rescheduler::learn(std::span<const double> prices) {
  const double share = greatest(prices_) > 0 ? 1 / 3.0 : 1;
  for (int bin = 0; bin < count_of(prices_); ++bin)
    prices_[bin] += share * (prices[bin] - prices_[bin]);
}

void Rescheduler::follow_prices() {
  Series shaken = prices_;
  for (double& price : shaken)
    price *= 1 + repeats_ * (static_cast<int>(random_() % 25) - 12) / 100.0;
  const Actions start = search_.best() ? search_.best()->plan.actions : last_;
  Actions actions = start;
  work_ += improve_timetable(search_, shaken, actions);
  try_actions(tried_.contains(actions) ? start : actions);
}

void Rescheduler::try_least_maintenance() {
  const Instance bare = search_.problem.instance.without_products();
  const Problem problem(bare, {}, search_.problem.shortcuts);
  Search search(problem, {}, search_.watch);
  find_first_plan(search);
  work_ += search_briefly(search).work;
  if (search.best()) try_actions(search.best()->plan.actions);
}

std::int64_t Rescheduler::improve() {
  if (++turns_ == 2) {
    try_least_maintenance();
  } else if (turns_ == 3) {
    search_within({Policy::cyclical});
  } else {
    follow_prices();
  }
  return std::exchange(work_, 0);
}

}  // namespace lotmaint
