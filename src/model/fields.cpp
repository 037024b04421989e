// clang-format off
// Made from format/fields.json by npm run generate. Do not edit.
#include <array>

#include "model/fields.hpp"

namespace lotmaint {
namespace {

using O = Owner;
using T = FieldType;
using namespace field_flags;

constexpr std::array<FieldFacts, 37> fields{{
    {"format", O::instance, T::whole, 1, 0, format_range, 1},
    {"name", O::instance, T::text, 1, 0},
    {"time_unit", O::instance, T::text, 1, 0},
    {"currency", O::instance, T::text, 1, 0},
    {"period_names", O::instance, T::texts, 1, 0},
    {"period_length", O::instance, T::number, 1, 0, positive_quantity_range, 1},
    {"whole_units", O::instance, T::boolean, 1, 0},
    {"final_backlog", O::instance, T::choice, 1, 0},
    {"machine", O::instance, T::object, 1, required},
    {"products", O::instance, T::list, 1, required},
    {"$schema", O::instance, T::text, 1, 0},
    {"rate", O::machine, T::series, 1, required, quantity_range, {}},
    {"pm_cost", O::unit, T::series, 1, required, cost_range, {}},
    {"pm_time", O::unit, T::number, 1, required, quantity_range, {}},
    {"repair_cost", O::unit, T::series, 1, required, cost_range, {}},
    {"repair_time", O::unit, T::number, 1, required, quantity_range, {}},
    {"lifetime", O::unit, T::object, 1, required},
    {"initial_age", O::unit, T::number, 1, 0, quantity_range, {}},
    {"pm_required", O::unit, T::periods, 1, 0},
    {"pm_forbidden", O::unit, T::periods, 1, 0},
    {"max_pm", O::unit, T::whole, 1, 0, count_range, {}},
    {"distribution", O::lifetime, T::choice, 1, required},
    {"shape", O::lifetime, T::number, 1, required, positive_quantity_range, {}},
    {"scale", O::lifetime, T::number, 1, required, positive_range, {}},
    {"mu", O::lifetime, T::number, 1, required, any_range, {}},
    {"sigma", O::lifetime, T::number, 1, required, positive_range, {}},
    {"mean", O::lifetime, T::number, 1, required, positive_range, {}},
    {"failures", O::lifetime, T::numbers, 1, required, quantity_range, {}},
    {"name", O::product, T::text, 1, 0},
    {"demand", O::product, T::by_period, 1, required | counts_units, quantity_range, {}},
    {"holding_cost", O::product, T::series, 1, required, cost_range, {}},
    {"setup_cost", O::product, T::series, 1, required | by_route, cost_range, {}},
    {"backorder_cost", O::product, T::series, 1, nullable, cost_range, {}},
    {"unit_cost", O::product, T::series, 1, by_route, cost_range, 0},
    {"initial_inventory", O::product, T::number, 1, counts_units, quantity_range, 0},
    {"capacity_use", O::product, T::number, 1, by_route, positive_quantity_range, 1},
    {"setup_time", O::product, T::number, 1, by_route, quantity_range, 0},
}};

constexpr std::array<Input, 20> inputs{{
    {&fields[12], "PM cost", Spread::cost, cost_range, false},
    {&fields[14], "Repair cost", Spread::cost, cost_range, false},
    {&fields[13], "PM time", Spread::time, quantity_range, false},
    {&fields[15], "Repair time", Spread::time, quantity_range, false},
    {&fields[11], "Production rate", Spread::load, quantity_range, false},
    {&fields[17], "Initial age", Spread::age, quantity_range, false},
    {&fields[22], "Lifetime shape", Spread::life, positive_quantity_range, false},
    {&fields[23], "Lifetime scale", Spread::life, swept_scale_range, false},
    {&fields[24], "Lifetime mu", Spread::log, swept_log_range, false},
    {&fields[25], "Lifetime sigma", Spread::life, swept_scale_range, false},
    {&fields[26], "Mean life", Spread::life, swept_scale_range, false},
    {&fields[27], "Expected failures", Spread::life, quantity_range, true},
    {&fields[29], "Demand", Spread::load, quantity_range, true},
    {&fields[30], "Holding cost", Spread::cost, cost_range, false},
    {&fields[31], "Setup cost", Spread::cost, cost_range, false},
    {&fields[32], "Backorder cost", Spread::cost, cost_range, false},
    {&fields[33], "Unit cost", Spread::cost, cost_range, false},
    {&fields[36], "Setup time", Spread::time, quantity_range, false},
    {&fields[35], "Capacity use", Spread::load, positive_quantity_range, false},
    {&fields[34], "Initial inventory", Spread::cost, quantity_range, false},
}};

}  // namespace

std::span<const FieldFacts> all_fields() { return fields; }
std::span<const Input> all_inputs() { return inputs; }

}  // namespace lotmaint
