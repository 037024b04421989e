// A machine's capacity, from the time that each of its units is up.
//
// Components of one stage add their rates, and the slowest stage sets the machine's. Each is up
// with the probability of its availability, whatever the others do.
#pragma once

#include <span>

#include "model/wear.hpp"

namespace lotmaint {

double availability(const Instance& instance, const Machine& machine, int t, double uptime);

// What a unit can pass while it is up.
inline double rate_of(const Machine& machine, const Unit& unit, int t) {
  return unit.part.rate.empty() ? machine.rate[t] : unit.part.rate[t];
}

// The machine's rate while just these of its units are up, one bit for each.
double momentary_rate(const Instance& instance, const Machine& machine, int t, unsigned up);

struct MachineState {
  unsigned up = 0;
  double rate = 0;
  double probability = 0;
};

// Every one, with all units up first.
std::vector<MachineState> states_of(const Instance& instance, const Machine& machine, int t,
                                    std::span<const double> availabilities);

// The mean rate, given each unit's availability.
double mean_rate(const Instance& instance, const Machine& machine, int t,
                 std::span<const double> availabilities);

double capacity_of(const Instance& instance, const Machine& machine, int t,
                   std::span<const UnitPeriod> units);

}  // namespace lotmaint
