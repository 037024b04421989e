// What each policy allows, and how it ranks plans.
#pragma once

#include <optional>

#include "model/evaluate.hpp"
#include "solve/common/options.hpp"

namespace lotmaint {

// The actions that one search may choose from, beside what the instance's rules demand.
struct Scope {
  Policy policy = Policy::integrated;
  std::optional<Actions> given;  // In place of the policy's choice.
  double most_maintenance = infinity;
};

bool allows(const Instance& instance, const Scope& scope, const Actions& actions,
            double maintenance);

// The cost by which a policy ranks the plans that it allows. Ties go to the total.
enum class Aim { total, production };
Aim aim_of(Policy policy);

// Whether the policy ranks `cost` before `other`, if it may choose both plans.
bool prefers(Policy policy, const Cost& cost, const Cost& other);

// Whether it may choose any actions that keep the rules.
bool is_unrestricted(Policy policy);

}  // namespace lotmaint
