// What several tests ask of a result.
#pragma once

#include "solve/common/result.hpp"
#include "support/catch.hpp"

namespace lotmaint::testing {

// With no optimum, it must be infeasible.
inline void check_against(const Result& result, const std::optional<double>& optimum) {
  REQUIRE(result.status == (optimum ? Status::optimal : Status::infeasible));
  if (!optimum) return;
  CHECK(result.total() == near(*optimum, 2e-7));
  CHECK(result.lower_bound <= *optimum * (1 + 1e-9));
}

}  // namespace lotmaint::testing
