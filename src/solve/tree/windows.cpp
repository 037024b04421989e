#include "solve/tree/windows.hpp"

#include <algorithm>
#include <optional>
#include <utility>

namespace lotmaint {

// One window's tree. A leaf counts at its relaxation's value, since only a bound is wanted.
class Windows::Solver final : public Leaves {
 public:
  Solver(Part part, Watch& watch, std::size_t node_memory, Series& levels)
      : part_(std::move(part)),
        watch_(watch),
        node_memory_(node_memory),
        levels_(levels),
        root_(part_.master, watch),
        branching_(part_.master, root_) {}

  void offer(const Relaxation& node, const Series& levels) override {
    if (!seen_.empty()) {
      for (int d = 0; d < count_of(levels); ++d)
        (levels[d] > 0.5 ? seen_[d].taken : seen_[d].skipped) = true;
    } else if (incumbent_->improve(node.bound())) {
      for (int d = 0; d < count_of(levels); ++d) levels_[part_.decisions[d]] = levels[d];
    }
  }

  bool matters(int decision) const override {
    return seen_.empty() || !(seen_[decision].taken && seen_[decision].skipped);
  }

  double settle(const Relaxation& node, const Series& /*levels*/) override {
    return seen_.empty() ? node.bound() : infinity;
  }

  void start(const std::vector<bool>& best, double tolerance) {
    incumbent_.emplace(Gap{.absolute = tolerance}, infinity, watch_);
    root_.solve(infinity);
    Relaxation held = root_;
    for (int d = 0; d < part_.master.first_decision.back(); ++d) {
      if (held.fixes()[d] == Fix::free) held.fix(d, best[part_.decisions[d]] ? Fix::on : Fix::off);
    }
    if (held.solve(infinity)) offer(held, held.levels());
    plant_tree();
  }

  void begin_census(double gap) {
    census_bound_ = bound();
    seen_.resize(part_.decisions.size());
    incumbent_.emplace(Gap{}, infinity, watch_);
    incumbent_->improve(*census_bound_ + gap);
    plant_tree();
  }

  void enter_shared_values(std::vector<Fix>& values) const {
    // A tree that gave nodes up has not seen them all.
    if (tree_->bound() < incumbent_->cutoff()) return;
    for (int d = 0; d < part_.master.first_decision.back(); ++d) {
      values[part_.decisions[d]] = seen_[d].value();
    }
  }

  // Returns the nodes that it took.
  int work_for(std::int64_t amount) {
    int nodes = 0;
    for (const std::int64_t end = work() + amount; is_open_ && work() < end && !watch_.expired();
         ++nodes) {
      is_open_ = tree_->step();
    }
    return nodes;
  }

  double cost() const { return part_.cost; }
  bool is_open() const { return is_open_; }
  std::int64_t work() const { return part_.master.work; }
  double bound() const {
    return census_bound_ ? *census_bound_ : std::min(tree_->bound(), incumbent_->objective());
  }
  double room() const { return is_open_ ? incumbent_->objective() - bound() : 0; }

 private:
  void plant_tree() {
    tree_.emplace(Grove{*incumbent_, part_.master, *this, node_memory_}, branching_, root_,
                  Tree::Purpose::prove);
    is_open_ = true;
  }

  Part part_;
  Watch& watch_;
  std::size_t node_memory_;
  Series& levels_;
  Relaxation root_;
  Branching branching_;
  std::optional<Incumbent> incumbent_;
  std::optional<Tree> tree_;
  bool is_open_ = true;
  std::optional<double> census_bound_;
  std::vector<Need> seen_;  // By decision, during the census.
};

Windows::Windows(const Grove& grove, Relaxation root, std::vector<Window> windows,
                 const std::vector<bool>& best)
    : grove_(grove), root_(std::move(root)), windows_(std::move(windows)), levels_(root_.levels()) {
  Watch& watch = grove.incumbent.watch;
  const double slack = grove.incumbent.objective() * (1 + 1e-9) - root_.price_afresh();
  std::optional<Parts> cut =
      cut_master(grove.master, root_.fixes(), {windows_, root_.bound_prices(), slack});
  if (!cut) return;
  constant_ = cut->constant;
  for (Part& part : cut->parts) {
    if (watch.expired()) {
      solvers_.clear();
      return;
    }
    solvers_.push_back(std::make_unique<Solver>(std::move(part), watch,
                                                grove.node_memory / windows_.size(), levels_));
    solvers_.back()->start(best, 0.002 * slack / count_of(windows_));
    grove.master.work += solvers_.back()->work();
  }
}

Windows::~Windows() = default;

// A tree's gain slows as it grows, so the one with the least work goes on.
bool Windows::step() {
  constexpr std::int64_t turn = 20'000;
  Solver* next = nullptr;
  for (const std::unique_ptr<Solver>& solver : solvers_) {
    if (solver->is_open() && (next == nullptr || solver->work() < next->work()))
      next = solver.get();
  }
  if (next == nullptr) return false;
  const std::int64_t before = next->work();
  grove_.incumbent.nodes += next->work_for(turn);
  grove_.master.work += next->work() - before;
  root_.audit(bound(), "the windows' bound");
  return true;
}

std::int64_t Windows::work() const {
  std::int64_t work = 0;
  for (const std::unique_ptr<Solver>& solver : solvers_) work += solver->work();
  return work;
}

double Windows::bound() const {
  double bound = constant_;
  for (const std::unique_ptr<Solver>& solver : solvers_) bound += solver->bound();
  return bound;
}

double Windows::value_of(int window) const {
  return solvers_[window]->cost() + solvers_[window]->bound();
}

double Windows::room() const {
  double room = 0;
  for (const std::unique_ptr<Solver>& solver : solvers_) room += solver->room();
  return room;
}

void Windows::begin_census() {
  const double gap = grove_.incumbent.objective() * (1 + 1e-9) - bound();
  for (const std::unique_ptr<Solver>& solver : solvers_) solver->begin_census(gap);
}

std::vector<Fix> Windows::shared_values() const {
  std::vector<Fix> values(levels_.size(), Fix::free);
  for (const std::unique_ptr<Solver>& solver : solvers_) solver->enter_shared_values(values);
  return values;
}

}  // namespace lotmaint
