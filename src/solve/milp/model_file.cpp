#include "solve/milp/model_file.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

#include "model/words.hpp"
#include "solve/heuristics/first_plan.hpp"
#include "solve/milp/formulation.hpp"
#include "solve/presolve/obstacles.hpp"

namespace lotmaint {
namespace {

using namespace milp;

// Short where that reads back as the same double.
std::string number(double value) {
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "%.15g", value);
  if (std::strtod(text.data(), nullptr) != value) {
    std::snprintf(text.data(), text.size(), "%.17g", value);
  }
  return text.data();
}

std::string legend(const Instance& instance, const std::string& comment) {
  std::vector<std::string> lines{
      "Production lots and preventive maintenance (PM), written by lotmaint.",
      "The objective is the total cost. P is a product; S and T are periods, from 1.",
      "pm_T: a PM at the start of T. run_S_T: a PM in S, and no other through T.",
      "setup_P_T and make_P_T: the setup and the lot. Demand is net of the starting stock."};
  if (instance.format > 1) {
    lines.insert(lines.end(),
                 {"With several machines or units, their number stands before the period.",
                  "service_K_T: service K at the start of T. move_T_N: one age and action in T.",
                  "overtime_T: the time used. short_P_T: what the safety stock lacks."});
  }
  for (int m = 0; m < instance.machine_count() && instance.machine_count() > 1; ++m) {
    lines.push_back("Machine " + std::to_string(m + 1) + " is " +
                    without_controls(machine_label(instance, m)) + ".");
  }
  for (int u = 0; u < instance.unit_count() && instance.unit_count() > 1; ++u) {
    lines.push_back("Unit " + std::to_string(u + 1) + " is " +
                    without_controls(unit_label(instance, u)) + ".");
  }
  for (int p = 0; p < instance.product_count(); ++p) {
    const std::string name = without_controls(in_quotes(instance.products[p].name));
    lines.push_back("Product " + std::to_string(p + 1) + " is " + name + ".");
  }
  std::string text;
  for (const std::string& line : lines) text.append(comment).append(" ").append(line).append("\n");
  return text;
}

std::string lp_sum(const LinearModel& model, const std::vector<Term>& terms) {
  if (terms.empty()) return " 0 " + model.variables[0].name;
  std::string text;
  int written = 0;
  for (const Term& term : terms) {
    if (written++ % 5 == 4) text += "\n  ";  // Some readers limit a line's length.
    text += term.factor < 0 ? " - " : " + ";
    if (std::abs(term.factor) != 1) text += number(std::abs(term.factor)) + " ";
    text += model.variables[term.variable].name;
  }
  return text;
}

std::string lp_file(const LinearModel& model) {
  std::vector<Term> objective;
  std::string bounds;
  std::string whole;
  for (int j = 0; j < static_cast<int>(model.variables.size()); ++j) {
    const Variable& variable = model.variables[j];
    if (variable.cost != 0 || j == 0) objective.push_back({j, variable.cost});
    if (variable.upper < infinity) {
      bounds += " " + number(variable.lower) + " <= " + variable.name +
                " <= " + number(variable.upper) + "\n";
    }
    if (variable.whole) whole += " " + variable.name + "\n";
  }
  std::string text = "Minimize\n total_cost:" + lp_sum(model, objective) + "\nSubject To\n";
  for (const Constraint& row : model.constraints) {
    text += " " + row.name + ":" + lp_sum(model, row.terms) +
            (row.sense == Sense::equal ? " = " : " <= ") + number(row.limit) + "\n";
  }
  return text + "Bounds\n" + bounds + "General\n" + whole + "End\n";
}

// Free-format MPS, since the names pass eight characters.
std::string mps_file(const LinearModel& model) {
  std::string text = "NAME lotmaint FREE\nROWS\n N total_cost\n";
  std::string limits;
  std::vector<std::string> columns(model.variables.size());
  for (const Constraint& row : model.constraints) {
    text += (row.sense == Sense::equal ? " E " : " L ") + row.name + "\n";
    if (row.limit != 0) limits += " RHS " + row.name + " " + number(row.limit) + "\n";
    for (const Term& term : row.terms) {
      columns[term.variable] += " " + model.variables[term.variable].name + " " + row.name + " " +
                                number(term.factor) + "\n";
    }
  }
  text += "COLUMNS\n";
  std::string bounds;
  for (std::size_t j = 0; j < columns.size(); ++j) {
    const Variable& variable = model.variables[j];
    const std::string& name = variable.name;
    if (variable.whole) text += " MARKER 'MARKER' 'INTORG'\n";
    text += " " + name + " total_cost " + number(variable.cost) + "\n" + columns[j];
    if (variable.whole) text += " MARKER 'MARKER' 'INTEND'\n";
    if (variable.upper < infinity) {
      bounds += (variable.lower == variable.upper ? " FX BOUND " : " UP BOUND ") + name + " " +
                number(variable.upper) + "\n";
    } else if (variable.whole) {
      bounds += " PL BOUND " + name + "\n";  // Or some readers take it for a binary.
    }
  }
  return text + "RHS\n" + limits + "BOUNDS\n" + bounds + "ENDATA\n";
}

}  // namespace

std::optional<std::string> no_model_file(const Instance& instance) {
  const Problem problem(instance, {}, {});
  return problem.least_maintenance == infinity ? plain_obstacle(problem) : too_large(problem);
}

std::string model_file(const Instance& instance, ModelFormat format) {
  Watch unlimited(infinity);
  const Problem problem(instance, {}, {});
  Search search(problem, {}, unlimited);
  find_first_plan(search);
  Formulation form = formulate(problem, search.affordable_graphs(), 1);
  // Ties between products would let another solver split a unit, at the same cost.
  for (const int lot : form.lots) form.model.variables[lot].whole = instance.whole_units;
  return format == ModelFormat::lp ? legend(instance, "\\") + lp_file(form.model)
                                   : legend(instance, "*") + mps_file(form.model);
}

}  // namespace lotmaint
