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
  double repair = 0;
  double setup = 0;
  double unit = 0;
  double holding = 0;
  double backorder = 0;

  double maintenance() const { return pm + repair; }
  double production() const { return setup + unit + holding + backorder; }
  double total() const { return maintenance() + production(); }
};

struct CostPart {
  const char* name;
  double Cost::*amount;
};
inline constexpr std::array<CostPart, 6> cost_parts{{
    {"pm", &Cost::pm},
    {"repair", &Cost::repair},
    {"setup", &Cost::setup},
    {"unit", &Cost::unit},
    {"holding", &Cost::holding},
    {"backorder", &Cost::backorder},
}};

// The capacity of a machine in period t, given the period of each of its units.
double capacity_of(const Machine& machine, int t, std::span<const UnitPeriod> units);

// Books their maintenance.
void book_maintenance(std::span<const UnitPeriod> units, Cost& cost);

// Books a lot above 0, and returns the capacity that it takes.
double book_lot(const Instance& instance, const Route& route, int t, double lot, Cost& cost);

// One product's stock, period by period.
class Stock {
 public:
  explicit Stock(const Product& product)
      : product_(&product), position_(product.initial_inventory) {}

  // Takes in what period t made, serves its demand, and books what is left or owed.
  void close_period(int t, double made, Cost& cost);

  double inventory() const { return std::max(0.0, position_); }
  double backorder() const { return std::max(0.0, -position_); }

 private:
  const Product* product_;
  double position_;
  double demand_so_far_ = 0;
};

}  // namespace lotmaint
