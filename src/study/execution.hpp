// A fixed plan, carried out under the failures that really come.
//
// In each period the routes take turns, the most urgent first. They make their planned lots as
// far as capacity goes. Then, in the same order, they use what is left to make up earlier cuts.
// Overtime serves planned lots only. The books are the evaluator's.
#pragma once

#include <vector>

#include "model/evaluate.hpp"

namespace lotmaint {

struct Outcome {
  Cost cost;
  double late_units = 0;       // Demand that was not met in its own period.
  double unmet = 0;            // After the last period.
  bool broke_promise = false;  // Something was late that may not be.
};

class Execution {
 public:
  // `late_costs`, by product, stand in for the backorder cost of one that has none.
  Execution(const Instance& instance, const Plan& plan, Series late_costs);

  // `failures` is by period, then unit. Adds 1 to `shortfalls` for each period whose planned lots
  // did not fit.
  Outcome run(const Series& failures, Series& shortfalls);

 private:
  // A route's turn in one period.
  struct Turn {
    int route = 0;
    int machine = 0;
    int product = 0;
    double planned = 0;
    double use = 0;
    double setup_load = 0;
    double allowance = 0;
  };

  // A period of a machine without components, with some count of failures.
  struct Known {
    UnitPeriod unit;
    double capacity = 0;
  };

  // Production's books at the start of a period. All runs share them until their first cut.
  struct Checkpoint {
    Outcome outcome;
    std::vector<Stock> stocks;
  };

  void follow_plan();
  bool plan_fits(int t) const;
  Outcome resume(int t);
  double find_capacity(int m, int t, std::span<const double> failures);
  void maintain(int t, std::span<const double> failures, Cost& cost);
  double lot_that_fits(const Turn& turn, double setup) const;
  double make(const Turn& turn, double wanted, bool is_extra);
  bool make_lots(int t);
  void settle(int p, int t, Outcome& outcome);

  const Instance& instance_;
  const Plan& plan_;
  Series late_costs_;
  std::vector<Turn> turns_;                  // For each period, the routes in their order.
  std::vector<std::optional<Known>> known_;  // By period, machine and count of failures.
  Series overtime_rooms_;                    // By period and machine.
  Series planned_loads_;                     // Likewise.
  bool has_overtime_ = false;
  std::vector<Checkpoint> checkpoints_;  // By period, and one for the end.

  std::vector<Stock> stocks_;
  Series cuts_;      // By product: planned and not yet made.
  Series lots_;      // This period's, by route.
  Series capacity_;  // By machine.
  Series room_;
  Series loads_;
  std::vector<UnitPeriod> units_;
};

}  // namespace lotmaint
