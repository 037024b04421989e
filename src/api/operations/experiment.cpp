#include "study/experiment.hpp"

#include "api/format/lifetime.hpp"
#include "api/format/read.hpp"
#include "api/operations/common.hpp"
#include "api/operations/operations.hpp"
#include "model/words.hpp"

namespace lotmaint::api {
namespace {

struct Experiment {
  std::span<const Trial> trials = article_trials;
  Trial chosen;
  std::uint64_t seed = 1;

  int problem_count() const { return static_cast<int>(trials.size()) * problems_per_trial; }
};

void read_trial(const Field& root, Experiment& experiment) {
  Trial& trial = experiment.chosen;
  trial.mean = root["mean"].number({.highest = 1000, .above_lowest = true}, trial.mean);
  trial.fluctuation = root["fluctuation"].number({.highest = 1}, trial.fluctuation);
  for (const Trial& known : article_trials) {
    if (known.mean == trial.mean && known.fluctuation == trial.fluctuation) trial = known;
  }
  if (root["mean"].given() || root["fluctuation"].given()) experiment.trials = {&trial, 1};
  experiment.seed = read_seed(root);
}

bool read_experiment(Request& request, Experiment& experiment) {
  return request.read(0, [&](const Field& root) {
    if (root.object({"mean", "fluctuation", "seed"})) read_trial(root, experiment);
  });
}

Record& add_figures(Record& out, const ExperimentFigures& figures) {
  return out.number("problems", figures.problems)
      .number("n1", figures.n1)
      .number("n2", figures.n2)
      .number("n3", figures.n3)
      .number("mean_saving", figures.mean_saving)
      .number("overall_saving", figures.overall_saving);
}

void add_factors(Json& list, const std::vector<ProblemCosts>& problems) {
  for (const Factor& factor : experiment_factors) {
    const FactorEffect effect = effect_of(static_cast<int>(list.size()), problems);
    Record entry;
    entry.text("factor", factor.name).text("label", factor.label).number("effect", effect.effect);
    Json& levels = entry.list("levels");
    for (int level = 0; level < factor.level_count; ++level) {
      add_figures(Record().number("value", factor.levels[level]), effect.levels[level])
          .append_to(levels);
    }
    entry.append_to(list);
  }
}

void add_trial(Json& list, const Trial& trial, const std::vector<ProblemCosts>& problems) {
  Record out;
  add_figures(out.number("mean", trial.mean).number("fluctuation", trial.fluctuation),
              figures_of(problems));
  if (const std::optional<Published>& shares = trial.published) {
    out.record("published",
               Record().number("n1", shares->n1).number("n2", shares->n2).number("n3", shares->n3));
  } else {
    out.number("published", std::nullopt);
  }
  add_factors(out.list("factors"), problems);
  Json& outcomes = out.list("outcomes");
  for (const ProblemCosts& costs : problems) {
    Record()
        .number("problem", costs.problem + 1)
        .numbers("values", factor_values(costs.problem))
        .number("integrated", costs.integrated)
        .number("cyclical", costs.cyclical)
        .number("sequential", costs.sequential)
        .number("saving_cyclical", costs.saving_against(costs.cyclical))
        .number("saving_sequential", costs.saving_against(costs.sequential))
        .append_to(outcomes);
  }
  out.append_to(list);
}

Json write_problem(const Experiment& experiment, int problem) {
  const Trial& trial = experiment.chosen;
  const Instance instance = experiment_problem(trial, experiment.seed, problem);
  const Unit& unit = instance.units[0];
  Record out;
  out.number("format", 1)
      .text("name", "Experiment: mean " + in_words(trial.mean) + ", fluctuation " +
                        in_words(trial.fluctuation) + ", seed " + std::to_string(experiment.seed) +
                        ", problem " + std::to_string(problem + 1))
      .record("machine", Record()
                             .number("rate", instance.machines[0].rate[0])
                             .number("pm_cost", unit.pm_cost[0])
                             .number("pm_time", unit.pm_time)
                             .number("repair_cost", unit.repair_cost[0])
                             .number("repair_time", unit.repair_time)
                             .json("lifetime", write_lifetime(unit.lifetime)));
  Json& products = out.list("products");
  for (const Product& product : instance.products) {
    Record()
        .text("name", product.name)
        .numbers("demand", product.demand)
        .number("holding_cost", product.holding_cost[0])
        .number("backorder_cost", product.backorder_cost[0])
        .number("setup_cost", product.making.setup_cost[0])
        .number("unit_cost", product.making.unit_cost[0])
        .append_to(products);
  }
  return out.take();
}

}  // namespace

Json experiment_outline_operation(Request& request) {
  Experiment experiment;
  read_experiment(request, experiment);
  return Record().number("count", experiment.problem_count()).take();
}

Json experiment_part_operation(Request& request) {
  Experiment experiment;
  if (!read_experiment(request, experiment)) return {};
  const Part part = read_part(request, 1, experiment.problem_count());
  Json items = Json::list();
  for (int turn = part.from; turn < part.to && !request.stopped(); ++turn) {
    const int trial = turn / problems_per_trial;
    const int problem = problem_in_turn(turn % problems_per_trial);
    const ProblemCosts costs = solve_problem(experiment.trials[trial], experiment.seed, problem,
                                             {.pause = request.channel.pause});
    if (!costs.proved && request.stopped()) break;
    Record()
        .number("index", trial * problems_per_trial + problem)
        .flag("proved", costs.proved)
        .number("integrated", costs.integrated)
        .number("cyclical", costs.cyclical)
        .number("sequential", costs.sequential)
        .append_to(items);
  }
  return items;
}

Json experiment_summary_operation(Request& request) {
  Experiment experiment;
  std::array<std::vector<ProblemCosts>, article_trials.size()> by_trial;
  std::vector<ProblemCosts> all;
  bool proved = true;
  const auto read_items = [&](const Field& items) {
    for (int i = 0; i < items.length(); ++i) {
      const Field item = items[i];
      const auto index =
          static_cast<int>(item["index"].number({.highest = experiment.problem_count() - 1.0}));
      all.push_back({index % problems_per_trial, item["integrated"].number({}),
                     item["cyclical"].number({}), item["sequential"].number({})});
      by_trial[index / problems_per_trial].push_back(all.back());
      proved &= item["proved"].boolean();
    }
  };
  if (!read_experiment(request, experiment) || !request.read(1, read_items)) return {};

  Record overall;
  add_figures(overall, figures_of(all)).number("published_mean_saving", published_mean_saving);
  add_factors(overall.list("factors"), all);
  Record out;
  out.number("seed", experiment.seed)
      .flag("complete", static_cast<int>(all.size()) == experiment.problem_count())
      .flag("proved", proved)
      .record("overall", overall);
  Json& trials = out.list("trials");
  for (const Trial& trial : experiment.trials) add_trial(trials, trial, by_trial[trials.size()]);
  return out.take();
}

Json experiment_instance_operation(Request& request) {
  Experiment experiment;
  int problem = 0;
  const bool sound = request.read(0, [&](const Field& root) {
    if (!root.object({"mean", "fluctuation", "seed", "problem"})) return;
    read_trial(root, experiment);
    problem = static_cast<int>(root["problem"].number({1, problems_per_trial, false, true})) - 1;
  });
  return sound ? write_problem(experiment, problem) : Json();
}

}  // namespace lotmaint::api
