// What to solve for, how, and for how long.
#pragma once

#include <array>
#include <functional>
#include <optional>

#include "model/plan.hpp"
#include "model/rounding.hpp"

namespace lotmaint {

enum class Policy { integrated, cyclical, sequential, production_first };
enum class Method { automatic, glpk, enumerate, branch_and_price };

inline constexpr std::array all_policies{Policy::integrated, Policy::cyclical, Policy::sequential,
                                         Policy::production_first};

// What presolve may do to save work. Switching one off changes no optimum.
struct Shortcuts {
  bool drop_dominated_runs = true;
  bool cap_capacity = true;
  bool open_free_setups = true;
  bool cost_ceiling = true;
  bool find_shortage = true;
  // Past this many runs, the graphs of services and components are relaxed.
  int most_exact_runs = 150'000;
};

// The parts of the engine that only large instances come to by themselves.
struct LargePaths {
  bool separate_components = false;
  bool merged_ages = false;
  bool level_blocks = false;  // For products whose rules do not call for them.
  bool windows = false;
  bool stock_table = false;

  void add(const LargePaths& other) {
    separate_components |= other.separate_components;
    merged_ages |= other.merged_ages;
    level_blocks |= other.level_blocks;
    windows |= other.windows;
    stock_table |= other.stock_table;
  }
};

// A plan known to be optimal. Any bound or fixing that loses it calls `fail` on the spot.
struct DebugSolution {
  Plan plan;
  std::function<void(const char* where)> fail;
};

struct Options {
  Policy policy = Policy::integrated;
  Method method = Method::automatic;
  double time_limit = 10;
  double gap = default_gap;
  std::optional<Plan> start;

  // The rest is for tests.
  Shortcuts shortcuts;
  LargePaths forced;  // Taken at once, wherever they apply.
  const DebugSolution* debug_solution = nullptr;
  std::size_t node_memory = std::size_t{200} << 20U;
};

}  // namespace lotmaint
