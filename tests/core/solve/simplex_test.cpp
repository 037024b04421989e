// The master alone, on random networks that have nothing to do with lots, against GLPK.
#include <algorithm>

#include "solve/master/relaxation.hpp"
#include "support/catch.hpp"
#include "support/dice.hpp"
#include "support/linear.hpp"

using namespace lotmaint;
using namespace lotmaint::testing;

namespace {

constexpr int stage_count = 6;

// One node a stage. Decision i is "the path stops at stage i + 1".
class RandomBlock final : public Block {
 public:
  RandomBlock(Dice& dice, int rows) : Block(stage_count, stage_count - 2) {
    for (int tail = 0; tail < stage_count; ++tail) {
      for (int twice = 2 * tail + 2; twice < 2 * std::min(stage_count, tail + 4); ++twice) {
        links.push_back({{tail},
                         {twice / 2},
                         {.code = count_of(links),
                          .row = dice.below(rows),
                          .load = dice.below(9) - 2.0,
                          .cost = 1.0 * dice.below(20)}});
      }
    }
  }

  double shortest_path(std::span<const double> prices, const Fixes& fixes, Path& path) override {
    Series distance(stage_count, infinity);
    std::vector<int> arrival(stage_count);
    distance[0] = 0;
    for (const auto& [tail, head, arc] : links) {
      const double reached = distance[tail.stage] + arc.cost + prices[arc.row] * arc.load;
      if (breaks({head.stage, arc.code}, fixes) || reached >= distance[head.stage]) continue;
      distance[head.stage] = reached;
      arrival[head.stage] = arc.code;
    }
    if (distance.back() == infinity) return infinity;
    steps.clear();
    for (int stage = stage_count - 1; stage > 0; stage = links[arrival[stage]].tail.stage) {
      steps.insert(steps.begin(), {stage, arrival[stage]});
    }
    path = steps;
    return distance.back();
  }

  Link link(Step step, const Fixes& /*fixes*/) const override { return links[step.code]; }

  bool breaks(Step step, const Fixes& fixes) const override {
    for (int stage = links[step.code].tail.stage + 1; stage < step.stage; ++stage) {
      if (fixes[stage - 1] == Fix::on) return true;
    }
    return step.stage <= decisions && fixes[step.stage - 1] == Fix::off;
  }

  void add_level(Step step, double flow, std::span<double> levels) const override {
    if (step.stage <= decisions) levels[step.stage - 1] += flow;
  }

  std::vector<Link> links;
  std::vector<Step> steps;
};

Master random_master(Dice& dice) {
  Master master{.periods = 1};
  const int blocks = 1 + dice.below(12);
  for (int rows = dice.one_in(4) ? 70 : 1 + dice.below(12); rows > 0; --rows) {
    master.rows.push_back({0.5 * dice.below(2 + blocks), 5, 1e-9});
  }
  for (int block = 0; block < blocks; ++block) {
    master.add(std::make_unique<RandomBlock>(dice, master.row_count()));
  }
  return master;
}

double by_glpk(const Master& master, std::span<const Fix> fixes) {
  milp::LinearModel model;
  std::vector<std::vector<milp::Term>> rows(master.rows.size());
  for (int b = 0; b < master.block_count(); ++b) {
    const auto& block = dynamic_cast<const RandomBlock&>(*master.blocks[b]);
    std::vector<std::vector<milp::Term>> at_stage(stage_count);
    for (const auto& [tail, head, arc] : block.links) {
      const bool is_closed =
          block.breaks({head.stage, arc.code}, Fixes(fixes, master.first_decision[b]));
      const int flow = model.add({.cost = arc.cost, .upper = is_closed ? 0.0 : 1.0});
      at_stage[tail.stage].push_back({flow, 1});
      at_stage[head.stage].push_back({flow, -1});
      rows[arc.row].push_back({flow, arc.load});
    }
    for (int stage = 0; stage + 1 < stage_count; ++stage) {
      model.require({"", at_stage[stage], milp::Sense::equal, stage == 0 ? 1.0 : 0.0});
    }
  }
  for (int row = 0; row < master.row_count(); ++row) {
    model.require({"", rows[row], milp::Sense::at_most, master.rows[row].limit});
  }
  return optimum_of(model);
}

}  // namespace

TEST_CASE("the relaxation has GLPK's optimum, from cold, after fixes and from a snapshot") {
  constexpr double ceiling = 1e4;
  int feasible = 0;
  int infeasible = 0;
  for (unsigned seed = 1; seed <= 150; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    Master master = random_master(dice);
    Watch watch(infinity);
    Relaxation relaxation(master, watch);
    for (int decision = 0; decision < master.decision_count(); decision += 1 + dice.below(5)) {
      const double expected = by_glpk(master, relaxation.fixes());
      REQUIRE(relaxation.solve(ceiling) == (expected < infinity));
      ++(expected < infinity ? feasible : infeasible);
      if (expected == infinity) break;
      CHECK(relaxation.bound() == Approx(expected).margin(1e-6));
      if (dice.one_in(2)) {
        const Relaxation::Snapshot snapshot = relaxation.snapshot();
        relaxation = Relaxation(master, watch);
        relaxation.restore(snapshot);
      }
      relaxation.fix(decision, dice.one_in(2) ? Fix::on : Fix::off);
    }
  }
  CHECK(feasible > 300);
  CHECK(infeasible > 10);
}
