// How a feasible plan from elsewhere, such as a link, stands to a policy's own search.
#pragma once

#include <optional>

#include "solve/common/result.hpp"

namespace lotmaint {

// What a search found. Of its cost, only the sums count.
struct Rival {
  Status status = Status::unknown;
  double lower_bound = 0;
  std::optional<Cost> cost;
};

enum class Finding { proved, unproved, beaten, off_policy };

struct Judgement {
  Finding finding = Finding::unproved;
  Saving saving;  // Of the rival's plan against this one.
  double lower_bound = 0;
};

Judgement judge(const Instance& instance, const Evaluation& plan, Policy policy, const Rival& rival,
                const Rival& integrated);

}  // namespace lotmaint
