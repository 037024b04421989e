// A sweep's settings, and the limits of the inputs that it can vary.
#pragma once

#include "api/json/field.hpp"
#include "study/sweep.hpp"

namespace lotmaint::api {

// Whether the instance has it. One of a later format than 1 must be in use.
bool offers(Instance& instance, const Input& input);

bool belongs_to_machines(const Input& input);

// Whether the input is better multiplied than set, given the numbers that it has now.
bool needs_factor(const Input& input, const Series& numbers);

// Where the instance as it is lies on the variation's axis, if anywhere.
std::optional<double> current_value(const Variation& variation, const Series& numbers);

// Within the format's limits.
Extent default_extent(const Instance& instance, const Variation& variation, const Series& numbers);

// Completes a sweep that has its `base`.
void read_sweep(const Field& root, Sweep& sweep);

}  // namespace lotmaint::api
