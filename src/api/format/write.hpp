// From the model's types to JSON. Here periods start to count from 1.
#pragma once

#include "api/format/write_plan.hpp"
#include "study/compare.hpp"

namespace lotmaint::api {

const char* name_of(Policy policy);
const char* name_of(Status status);

Json write_saving(const Saving& saving);
Json write_evaluation(const Instance& instance, const std::vector<Wear>& wear,
                      const Evaluation& evaluation);
Json write_result(const Instance& instance, const Result& result);
Json write_progress(const Instance& instance, const Result& so_far, bool plan_changed);
Json write_comparison(const Instance& instance, const Comparison& comparison);
Json write_interval(const Instance& instance, const IntervalRow& row);

}  // namespace lotmaint::api
