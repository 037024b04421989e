// hunt [COUNT] [FIRST SEED] [SECONDS A SOLVE]
//
// Seeks false claims with no reference solver. Each plant is solved in several forms, each plan is
// carried into all of them, and none that the evaluator accepts may refute what a form claims.
#include <cstdio>
#include <map>

#include "api/format/write.hpp"
#include "hunt/forms.hpp"
#include "solve/policy/policy.hpp"
#include "solve/search/trim.hpp"
#include "solve/solve.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

std::map<std::string, int> counts;

struct Solved {
  Form form;
  Result result;
};

struct Family {
  const char* name;
  unsigned every;  // So many seeds.
  PlantShape shape;
};

// The small ones are all proved, so that any fault in a bound shows.
constexpr std::array families{
    Family{"large plants", 1, {{14, 60}, {4, 8}, {1, 4}}},
    Family{"long horizons of one unit", 12, {{14, 60}, {0, 0}, {0, 1}}},
    Family{"small plants", 2, {{3, 6}, {2, 4}, {0, 2}}},
    Family{"short horizons of one unit", 1, {{3, 9}, {0, 0}, {0, 2}}},
};

// One shortcut may be switched off, and any paths for large instances forced.
void vary_engine(Options& options, Dice& dice) {
  const std::array shortcuts{&Shortcuts::drop_dominated_runs, &Shortcuts::cap_capacity,
                             &Shortcuts::open_free_setups, &Shortcuts::cost_ceiling,
                             &Shortcuts::find_shortage};
  const int choice = dice.below(count_of(shortcuts) + 3);
  if (choice <= count_of(shortcuts))
    options.shortcuts.*shortcuts[choice % shortcuts.size()] = false;
  options.forced = {dice.one_in(2), dice.one_in(4), dice.one_in(4), dice.one_in(3), dice.one_in(2)};
}

// What the plan shows to be false, if anything.
const char* refuted_claim(const Solved& solved, const Evaluation& plan) {
  const Result& result = solved.result;
  const Cost& cost = plan.cost;
  const bool is_optimal = result.status == Status::optimal;
  if (!allows(solved.form.instance, {result.policy}, plan.plan.actions, 0)) return nullptr;
  if (result.policy == Policy::sequential) {
    if (!is_optimal) return nullptr;
    const double least = result.best->cost.maintenance();
    if (cost.maintenance() < least * (1 - 3 * tie_tolerance)) return "the least maintenance cost";
    if (cost.maintenance() > least) return nullptr;
  }
  if (result.status == Status::infeasible) return "that there is no plan";
  if (result.policy == Policy::production_first) {
    const bool is_cheaper =
        is_optimal && cost.production() < result.best->cost.production() * (1 - closed_gap);
    return is_cheaper ? "the least production cost" : nullptr;
  }
  return cost.total() * (1 + tie_tolerance) < result.lower_bound ? "the bound" : nullptr;
}

class Trial {
 public:
  Trial(unsigned seed, double seconds) : seed_(seed), seconds_(seconds), dice_(seed) {}

  void run(const Family& family) {
    ++counts[family.name];
    family_ = family.name;
    const Json plant = typed_plant(dice_, family.shape);
    policy_ = all_policies[static_cast<int>(dice_.pick({0, 0, 0, 0, 1, 1, 2, 2, 3}))];
    solve_form({"first", plant}, false);
    solve_form(rescaled(plant, dice_), true);
    solve_form(loosened(plant, dice_), true);
    solve_form(doubled(plant), dice_.one_in(2));
    if (solved_[0].result.best) roll_forward();
    for (const Solved& from : solved_) {
      if (from.result.best) carry_everywhere(from);
    }
  }

 private:
  void fault(const Form& form, const std::string& text) const {
    ++counts["faults"];
    std::printf("%s, seed %u, %s, %s: %s\n%s\n", family_, seed_, form.name.c_str(),
                api::name_of(form.options.policy), text.c_str(), form.json.dump().c_str());
    std::fflush(stdout);
  }

  void solve_form(Form form, bool varies_engine) {
    // Now and then another policy's plans join in.
    form.options.policy = dice_.one_in(6) ? all_policies[dice_.below(3)] : policy_;
    form.options.time_limit = seconds_;
    if (varies_engine) vary_engine(form.options, dice_);
    Result result = solve(form.instance, form.options);
    ++counts[std::string("solves that end ") + api::name_of(result.status)];
    const LargePaths& taken = result.taken;
    counts["solves with separate components"] += taken.separate_components ? 1 : 0;
    counts["solves with merged ages"] += taken.merged_ages ? 1 : 0;
    counts["solves with level blocks"] += taken.level_blocks ? 1 : 0;
    counts["solves with windows"] += taken.windows ? 1 : 0;
    counts["solves with the stock table"] += taken.stock_table ? 1 : 0;
    for (const Remark& warning : result.warnings) {
      if (warning.code == refuted_bound().code) fault(form, "its own plan refutes its bound");
    }
    if (result.best && !form.instance.whole_units) {
      const Problem problem(form.instance, {.given = result.best->plan.actions}, {});
      const bool leans = overload(problem, *result.best, Fill::capacity) > 0;
      ++counts[leans ? "fractional plans that take the allowance"
                     : "fractional plans that keep within capacity"];
    }
    solved_.push_back({std::move(form), std::move(result)});
  }

  void roll_forward() {
    const Plan plan = solved_[0].result.best->plan;
    const int periods = 1 + dice_.below(solved_[0].form.instance.period_count() - 1);
    Form rest = rolled(solved_[0].form, plan, periods);
    if (!evaluate(rest.instance, wear_of(rest.instance), carried(solved_[0].form, plan, rest))
             .feasible())
      fault(rest, "the rest of the plan breaks a rule");
    solve_form(std::move(rest), false);
  }

  void carry_everywhere(const Solved& from) {
    const Solved& first = solved_[0];
    const Plan& plan = from.result.best->plan;
    if (!check(from, from, plan)) fault(from.form, "its own plan breaks a rule");
    for (const bool copy : {false, true}) {
      if (copy && from.form.name != "doubled") continue;
      const Plan whole = carried(from.form, plan, first.form, copy,
                                 first.result.best ? first.result.best->plan : Plan{});
      for (const Solved& to : solved_) {
        if (&to != &from && check(from, to, carried(first.form, whole, to.form)))
          ++counts["plans carried and accepted"];
      }
    }
  }

  // Returns whether the evaluator accepts it.
  bool check(const Solved& from, const Solved& to, const Plan& plan) const {
    const Evaluation priced = evaluate(to.form.instance, wear_of(to.form.instance), plan);
    const char* claim = priced.feasible() ? refuted_claim(to, priced) : nullptr;
    if (claim != nullptr) {
      fault(to.form, "the " + from.form.name + " form's plan, at " +
                         std::to_string(priced.cost.total()) + ", refutes " + claim + ", at " +
                         std::to_string(to.result.lower_bound));
    }
    return priced.feasible();
  }

  unsigned seed_;
  double seconds_;
  Dice dice_;
  const char* family_ = "";
  Policy policy_ = Policy::integrated;
  std::vector<Solved> solved_;
};

}  // namespace

int main(int count, char** arguments) {
  const auto argument = [&](int place, double otherwise) {
    return place < count ? std::stod(arguments[place]) : otherwise;
  };
  const auto first = static_cast<unsigned>(argument(2, 1));
  const auto end = first + static_cast<unsigned>(argument(1, 26'000));
  const double start = now();
  counts["faults"] = 0;
  for (unsigned seed = first; seed < end; ++seed) {
    for (const Family& family : families) {
      if (seed % family.every == 0) Trial(seed, argument(3, 0.035)).run(family);
    }
  }
  for (const auto& [name, number] : counts) std::printf("%9d %s\n", number, name.c_str());
  std::printf("%9.0f seconds\n", now() - start);
  return counts["faults"] > 0 ? 1 : 0;
}
