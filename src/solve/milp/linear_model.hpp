// A mixed-integer linear program, to be minimised. It belongs to no solver.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "model/series.hpp"

namespace lotmaint::milp {

struct Variable {
  std::string name;
  double cost = 0;
  double lower = 0;
  double upper = infinity;
  bool whole = false;
};

struct Term {
  int variable = 0;
  double factor = 1;
};

enum class Sense { equal, at_most };

struct Constraint {
  std::string name;
  std::vector<Term> terms;
  Sense sense = Sense::equal;
  double limit = 0;
};

struct LinearModel {
  std::vector<Variable> variables;
  std::vector<Constraint> constraints;

  int add(Variable variable) {
    variables.push_back(std::move(variable));
    return static_cast<int>(variables.size()) - 1;
  }

  void require(Constraint constraint) {
    std::erase_if(constraint.terms, [](const Term& term) { return term.factor == 0; });
    constraints.push_back(std::move(constraint));
  }
};

}  // namespace lotmaint::milp
