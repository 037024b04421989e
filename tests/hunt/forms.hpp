// Other forms of one plant, and how a plan is carried between them.
#pragma once

#include <string>
#include <vector>

#include "model/instance.hpp"
#include "solve/common/options.hpp"
#include "support/typed_plant.hpp"

namespace lotmaint::testing {

struct Form {
  Form(std::string label, Json text);

  std::string name;
  Json json;
  Instance instance;
  Options options;
  double quantity = 1;  // Of one unit of the first form.
  int first_period = 0;
};

// In other units of money, quantity, capacity and time, with every list in another order.
Form rescaled(const Json& plant, Dice& dice);
// With some of its rules left out.
Form loosened(Json plant, Dice& dice);
// Beside a copy of itself, whose names end in an apostrophe.
Form doubled(Json plant);
// What `advance` leaves of it. Throws if that refuses the plan.
Form rolled(const Form& first, const Plan& plan, int periods);

// Each part of `to` takes the decisions of its namesake in `from`, or with `copy` of that one's
// copy. Periods that `from` lacks keep those of `into`, which is a plan for `to` or else empty.
Plan carried(const Form& from, const Plan& plan, const Form& to, bool copy = false, Plan into = {});

}  // namespace lotmaint::testing
