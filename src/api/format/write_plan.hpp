// A plan and what follows from it, in the format of its instance.
#pragma once

#include "api/json/record.hpp"
#include "model/evaluate.hpp"

namespace lotmaint::api {

Json write_cost(const Instance& instance, const Cost& cost);

// Adds the fields that hold a plan's actions alone. With none, `pm` is null.
Record& add_actions(Record& out, const Instance& instance, const Actions& actions);

void add_plan(Record& out, const Instance& instance, const Evaluation& evaluation);

// Adds `machine`, and `component` where it is one.
Record& add_place(Record& out, const Instance& instance, int u);

}  // namespace lotmaint::api
