#include "solve/solve.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "solve/heuristics/first_plan.hpp"
#include "solve/milp/enumerate.hpp"
#include "solve/milp/formulation.hpp"
#include "solve/milp/milp_engine.hpp"
#include "solve/presolve/obstacles.hpp"
#include "solve/price_engine.hpp"

namespace lotmaint {
namespace {

Problem presolve(const Instance& instance, Scope scope, const Options& options) {
  Shortcuts shortcuts = options.shortcuts;
  // The article's method tries every plan.
  if (options.method == Method::enumerate) shortcuts.drop_dominated_runs = false;
  return {instance, std::move(scope), shortcuts, options.forced};
}

// Of a search for actions alone.
struct Upshot {
  std::optional<Evaluation> best;
  bool proved = false;
};

// One call of `solve`: it runs the policy's searches, and keeps the result that they add up to.
class Solver {
 public:
  Solver(const Instance& instance, Scope scope, const Options& options, const Host& host)
      : options_(options),
        host_(host),
        watch_(options.time_limit, [this] { return tick(); }),
        problem_(presolve(instance, std::move(scope), options)),
        result_{.policy = options.policy,
                .method = options.method == Method::automatic ? Method::branch_and_price
                                                              : options.method} {}

  Result solve();

 private:
  bool tick();
  void run(Search& search);
  void take(const Search& search);
  void keep(const Search& search);
  void close(const Search& search);
  Upshot search_maintenance(double time_limit);
  bool find_least_maintenance();
  void try_to_refute();
  bool least_total();
  bool least_production_then_total();
  bool least_maintenance_among_ties();
  bool rule_out_cheaper_ties(double least_production);
  void describe(bool proved);

  const Options& options_;
  const Host& host_;
  Watch watch_;
  Problem problem_;
  Result result_;
  // The plan that the proofs rest on. The result's may cost a trace more, to shed the allowance.
  std::optional<Evaluation> best_;
  const double least_maintenance_ = problem_.least_maintenance;
  std::optional<double> least_production_;  // Once proved.
  std::optional<Plan> start_ = options_.start;
  bool scope_is_proved_ = true;
  bool glpk_gave_up_ = false;
  bool is_refuted_ = false;
  const Search* running_ = nullptr;
  int improvements_taken_ = 0;
  bool plan_unreported_ = false;
  double next_report_ = 0.01;
};

bool Solver::tick() {
  constexpr double report_interval = 0.1;
  if (host_.progress && running_ != nullptr && watch_.elapsed() >= next_report_) {
    take(*running_);
    describe(false);
    result_.nodes += running_->nodes;
    host_.progress(result_, std::exchange(plan_unreported_, false));
    result_.nodes -= running_->nodes;
    next_report_ = watch_.elapsed() + report_interval;
  }
  return host_.pause && host_.pause();
}

// Moves a search's plan and bound into the result, where the policy prefers them.
void Solver::take(const Search& search) {
  const double weight = search.goal.maintenance_weight;
  double bound = search.bound();
  if (search.is_refuted()) {
    bound = weight == 1 ? bound : 0;
  } else if (options_.policy == Policy::production_first) {
    bound = least_production_ && weight > 0
                ? *least_production_ +
                      std::max(least_maintenance_, (bound - *least_production_) / weight)
                : bound + (1 - weight) * least_maintenance_;
  }
  result_.lower_bound = bound;

  if (std::exchange(improvements_taken_, search.improvements()) == search.improvements()) return;
  if (!best_ || prefers(options_.policy, search.best()->cost, best_->cost)) keep(search);
}

void Solver::keep(const Search& search) {
  best_ = search.best();
  result_.best = search.answer();
  plan_unreported_ = true;
}

// Adds what a search that has ended did, and whether it can be trusted.
void Solver::close(const Search& search) {
  result_.nodes += search.nodes;
  result_.taken.add(search.taken);
  // Until the least maintenance is proved, a plan in scope need not be one that the bound is on.
  is_refuted_ |= search.is_refuted() && scope_is_proved_;
}

void Solver::run(Search& search) {
  running_ = &search;
  improvements_taken_ = 0;
  watch_.enter(Phase::first_plan);
  if (best_) search.offer(result_.best->plan);
  if (best_) search.offer(best_->plan);
  if (!best_ && start_) start_from(search, *start_);
  find_first_plan(search);
  if (result_.method != Method::branch_and_price) watch_.enter(Phase::glpk);
  if (!search.is_over() && result_.method == Method::glpk) solve_with_glpk(search);
  if (!search.is_over() && result_.method == Method::enumerate) solve_by_enumeration(search);
  if (!search.is_over()) {
    glpk_gave_up_ |= result_.method != Method::branch_and_price;
    solve_with_branch_and_price(search, options_);
  }
  take(search);
  close(search);
  running_ = nullptr;
}

bool Solver::least_total() {
  Search search(problem_, {.gap = {.relative = options_.gap}}, watch_);
  run(search);
  return search.proved();
}

// Minimises production + weight * maintenance. Where the optimum of that ties on production, no
// tie has less maintenance. Where it does not, the weight was too high.
bool Solver::least_maintenance_among_ties() {
  const Cost& cost = best_->cost;  // Follows the plan as `run` improves it.
  const double ratio = cost.production() > 0 ? cost.production() / cost.total() : 1;
  for (double weight = 0.01 * ratio; !watch_.expired();) {
    const double wanted_gap = options_.gap * cost.total();
    if (cost.maintenance() - least_maintenance_ <= wanted_gap) {
      result_.lower_bound = least_production_.value_or(0) + least_maintenance_;
      return true;
    }
    // The total can only fall as far as this, so the gap holds for whichever plan comes out.
    const double lowest_total = cost.production() + least_maintenance_;
    Search search(problem_, {weight, {.absolute = weight * options_.gap * lowest_total}}, watch_);
    run(search);
    if (!search.proved()) return false;
    const Cost& found = search.best()->cost;
    const double extra = found.production() - cost.production();
    if (extra <= tie_tolerance * cost.production()) return true;
    weight = std::min(weight, extra / (cost.maintenance() - found.maintenance())) / 2;
  }
  return false;
}

// Slower, but it needs no weight: among the plans with less maintenance, it seeks one that ties.
bool Solver::rule_out_cheaper_ties(double least_production) {
  // A cutoff of 0 would end the search at once, with the ties unseen.
  if (least_production == 0) return false;
  while (!watch_.expired()) {
    const double most =
        best_->cost.maintenance() - std::max(options_.gap, tie_tolerance) * result_.total();
    if (most >= least_maintenance_) {
      Problem cheaper = presolve(problem_.instance, problem_.scope, options_);
      cheaper.limit_maintenance(most);
      Search search(cheaper, {.maintenance_weight = 0}, watch_);
      search.improve(least_production * (1 + tie_tolerance));
      solve_with_branch_and_price(search, {.node_memory = options_.node_memory});
      close(search);
      if (search.best()) {
        keep(search);
        continue;
      }
      if (!search.proved()) return false;
    }
    result_.lower_bound = least_production + std::max(most, least_maintenance_);
    return true;
  }
  return false;
}

bool Solver::least_production_then_total() {
  // The first stage ignores maintenance, so some time is kept to bring that down even without
  // proof.
  watch_.set_time_limit(0.8 * options_.time_limit);
  // A looser gap here could hide the true optimum behind a plan with a quite different total.
  Search first(problem_, {.maintenance_weight = 0, .gap = {.relative = tie_tolerance}}, watch_);
  run(first);
  watch_.set_time_limit(options_.time_limit);
  if (!result_.best) return first.proved();
  if (first.proved()) least_production_ = first.objective();
  const bool second_proved = least_maintenance_among_ties();
  if (!first.proved()) {
    result_.lower_bound = first.bound() + (is_refuted_ ? 0 : least_maintenance_);
    return false;
  }
  // Under a tiny weight, doubles cannot tell maintenance costs apart as finely as the gap asks.
  const double gap = saving(result_.lower_bound, best_->cost.total()).share;
  if (second_proved && gap <= options_.gap + 3 * tie_tolerance) return true;
  return result_.method == Method::branch_and_price && rule_out_cheaper_ties(first.objective());
}

void Solver::describe(bool proved) {
  proved &= !is_refuted_;
  result_.phases = watch_.phases();
  result_.seconds = watch_.elapsed();
  if (!result_.best) {
    result_.status = proved ? Status::infeasible : Status::unknown;
    if (!proved)
      result_.message = "The search ended before it found a plan or showed that there is none.";
    result_.warnings.clear();
  } else {
    result_.status = proved ? Status::optimal : Status::feasible;
    result_.message.clear();
    result_.warnings = warnings(problem_.instance, problem_.wear, *result_.best);
    const double total = result_.total();
    if (result_.lower_bound >= total * (1 - 10 * cancellation)) result_.lower_bound = total;
  }
  if (is_refuted_) result_.warnings.push_back(refuted_bound());
  if (glpk_gave_up_) {
    result_.warnings.push_back({"solver_failed",
                                "GLPK ran out of memory or of numerical accuracy on this "
                                "instance, so branch and price took over."});
  }
}

// The least maintenance cost under the policy's rules, with no thought of lots.
Upshot Solver::search_maintenance(double time_limit) {
  const Instance bare = problem_.instance.without_products();
  const Policy policy = options_.policy == Policy::cyclical ? Policy::cyclical : Policy::integrated;
  const Problem problem(bare, {policy}, options_.shortcuts, options_.forced);
  watch_.set_time_limit(time_limit);
  Search search(problem, {.gap = {.relative = tie_tolerance / 100}}, watch_);
  find_first_plan(search);
  if (!search.proved())
    solve_with_branch_and_price(search, {.node_memory = options_.node_memory / 4});
  watch_.set_time_limit(options_.time_limit);
  close(search);
  return {search.best(), search.proved()};
}

// Returns whether there are actions to go on with.
bool Solver::find_least_maintenance() {
  const Upshot upshot = search_maintenance(0.4 * options_.time_limit);
  scope_is_proved_ = upshot.proved;
  if (!upshot.best) return false;
  const double least = upshot.best->cost.maintenance();
  problem_.limit_maintenance(least * (1 + tie_tolerance));
  if (!start_) start_ = Plan{{}, problem_.no_lots()};
  if (start_->actions.empty() || !problem_.admits(start_->actions))
    start_->actions = upshot.best->plan.actions;
  return true;
}

// Presolve has found that there is no plan. The caller's may show otherwise.
void Solver::try_to_refute() {
  Search search(problem_, {}, watch_);
  search.raise_bound(infinity);
  search.offer(*start_);
  if (search.best()) keep(search);
  close(search);
}

Result Solver::solve() {
  std::optional<std::string> cause = plain_obstacle(problem_);
  if (cause && start_ && !problem_.awaits_least_maintenance) try_to_refute();
  bool proved = true;
  if (!cause && problem_.awaits_least_maintenance && !find_least_maintenance()) {
    cause = why_no_actions(problem_);
  }
  if (!cause) {
    proved =
        options_.policy == Policy::production_first ? least_production_then_total() : least_total();
  }
  if (!cause && proved && !result_.best) {
    const bool is_tangled = problem_.instance.unit_count() > 1 && !problem_.scope.given;
    const Upshot upshot = is_tangled ? search_maintenance(options_.time_limit) : Upshot{};
    cause = upshot.proved && !upshot.best ? why_no_actions(problem_) : why_no_lots(problem_);
  }
  result_.message = cause.value_or("");
  describe(proved && scope_is_proved_);
  return result_;
}

}  // namespace

std::optional<std::string> refusal(const Instance& instance, const Options& options) {
  if (options.method != Method::enumerate && options.method != Method::glpk) return std::nullopt;
  const Problem problem = presolve(instance, {options.policy}, options);
  if (auto reason = milp::too_large(problem)) return *reason + " Choose another method.";
  return options.method == Method::enumerate ? too_many_plans(problem) : std::nullopt;
}

bool may_choose(const Instance& instance, Policy policy, const Evaluation& plan) {
  return presolve(instance, {policy}, {}).admits(plan.plan.actions, plan);
}

Result solve(const Instance& instance, const Options& options, const Host& host) {
  return Solver(instance, {options.policy}, options, host).solve();
}

Result solve_with(const Instance& instance, const Actions& actions, const Options& options,
                  const Host& host) {
  return Solver(instance, {options.policy, actions}, options, host).solve();
}

}  // namespace lotmaint
