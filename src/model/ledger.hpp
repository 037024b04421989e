// The books of a plan: what a period's maintenance, a lot and a stock cost, and what fits. The
// evaluator and the simulation both keep them here.
#pragma once

#include <array>
#include <span>

#include "model/wear.hpp"

namespace lotmaint {

// Sums of fractional quantities carry this much rounding, relative to their size.
constexpr double rounding = 1e-13;

// How far a period's load may pass its capacity.
constexpr double capacity_tolerance = 1e-6;

inline bool fits(double load, double capacity) {
  return load <= capacity * (1 + rounding) + capacity_tolerance;
}

struct Cost {
  double pm = 0;
  double service = 0;
  double stop = 0;
  double repair = 0;
  double setup = 0;
  double unit = 0;
  double holding = 0;
  double backorder = 0;
  double shortfall = 0;
  double overtime = 0;

  double maintenance() const { return pm + service + stop + repair; }
  double production() const { return setup + unit + holding + backorder + shortfall + overtime; }
  double total() const { return maintenance() + production(); }
};

struct CostPart {
  const char* name;
  double Cost::*amount;
  int format = 1;
};
inline constexpr std::array<CostPart, 10> cost_parts{{
    {"pm", &Cost::pm},
    {"service", &Cost::service, 2},
    {"stop", &Cost::stop, 2},
    {"repair", &Cost::repair},
    {"setup", &Cost::setup},
    {"unit", &Cost::unit},
    {"holding", &Cost::holding},
    {"backorder", &Cost::backorder},
    {"shortfall", &Cost::shortfall, 2},
    {"overtime", &Cost::overtime, 2},
}};

// Books a machine's maintenance in period t, given the period of each of its units.
void book_maintenance(const Machine& machine, int t, std::span<const UnitPeriod> units, Cost& cost);

// Books the time that the load takes beyond the capacity, and returns it.
double book_overtime(const Machine& machine, int t, double load, double capacity, Cost& cost);

// The greatest lot of at most `units` that the rules allow, which may be 0.
double allowed_lot(const Instance& instance, const Route& route, double units);

// Books a lot above 0, and returns the capacity that it takes.
double book_lot(const Instance& instance, const Route& route, int t, double lot, Cost& cost);

// One product's stock, period by period.
class Stock {
 public:
  explicit Stock(const Product& product)
      : product_(&product),
        position_(product.initial_inventory - product.initial_backlog),
        demand_so_far_(product.initial_backlog) {}

  // Takes in what period t made, serves its demand, and books what is left or owed.
  void close_period(int t, double made, Cost& cost);

  double inventory() const { return std::max(0.0, position_); }
  double backorder() const { return std::max(0.0, -position_); }
  double shortfall() const { return shortfall_; }

 private:
  const Product* product_;
  double position_;
  double demand_so_far_;
  double shortfall_ = 0;
};

}  // namespace lotmaint
