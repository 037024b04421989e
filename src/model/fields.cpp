// clang-format off
// Made from format/fields.json by npm run generate. Do not edit.
#include <array>

#include "model/fields.hpp"

namespace lotmaint {
namespace {

using O = Owner;
using T = FieldType;
using namespace field_flags;

constexpr std::array<FieldFacts, 63> fields{{
    {"format", O::instance, T::whole, 1, 0, format_range, {}},
    {"name", O::instance, T::text, 1, 0},
    {"time_unit", O::instance, T::text, 1, 0},
    {"currency", O::instance, T::text, 1, 0},
    {"period_names", O::instance, T::texts, 1, 0},
    {"period_length", O::instance, T::number, 1, 0, positive_quantity_range, 1},
    {"start_date", O::instance, T::text, 1, 0},
    {"whole_units", O::instance, T::boolean, 1, 0},
    {"final_backlog", O::instance, T::choice, 1, 0},
    {"machine", O::instance, T::object, 1, required, {}, {}, O::machine},
    {"products", O::instance, T::list, 1, required, {}, {}, O::product},
    {"$schema", O::instance, T::text, 1, 0},
    {"rate", O::machine, T::series, 1, required, quantity_range, {}},
    {"pm_cost", O::unit, T::series, 1, required, cost_range, {}},
    {"pm_time", O::unit, T::number, 1, required, quantity_range, {}},
    {"repair_cost", O::unit, T::series, 1, required, cost_range, {}},
    {"repair_time", O::unit, T::number, 1, required, quantity_range, {}},
    {"lifetime", O::unit, T::object, 1, required, {}, {}, O::lifetime},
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
    {"machines", O::instance, T::list, 2, 0, {}, {}, O::machine},
    {"crews", O::instance, T::series, 2, 0, crews_range, {}},
    {"confidence", O::instance, T::number, 2, 0, confidence_range, {}},
    {"name", O::machine, T::text, 2, 0},
    {"running_time", O::machine, T::series, 2, 0, quantity_range, {}},
    {"stop_cost", O::machine, T::series, 2, 0, cost_range, 0},
    {"overtime_limit", O::machine, T::series, 2, 0, quantity_range, 0},
    {"overtime_cost", O::machine, T::series, 2, 0, cost_range, 0},
    {"components", O::machine, T::list, 2, 0, {}, {}, O::component},
    {"name", O::component, T::text, 2, 0},
    {"stage", O::component, T::text, 2, 0},
    {"rate", O::component, T::series, 2, 0, quantity_range, {}},
    {"max_age", O::unit, T::number, 2, 0, positive_quantity_range, {}},
    {"services", O::unit, T::list, 2, 0, {}, {}, O::service},
    {"name", O::service, T::text, 2, 0},
    {"cost", O::service, T::series, 2, required, cost_range, {}},
    {"time", O::service, T::number, 2, required, quantity_range, {}},
    {"age_kept", O::service, T::number, 2, required, age_kept_range, {}},
    {"safety_stock", O::product, T::series, 2, counts_units, quantity_range, 0},
    {"shortfall_cost", O::product, T::series, 2, nullable, cost_range, {}},
    {"initial_backlog", O::product, T::number, 2, counts_units, quantity_range, 0},
    {"min_lot", O::product, T::number, 2, counts_units | by_route, quantity_range, 0},
    {"lot_multiple", O::product, T::number, 2, counts_units, positive_quantity_range, {}},
    {"routes", O::product, T::list, 2, 0, {}, {}, O::route},
    {"machine", O::route, T::text, 2, required},
}};

constexpr std::array<Input, 36> inputs{{
    {&fields[13], "pm_cost", "PM cost", Spread::cost, cost_range, false},
    {&fields[15], "repair_cost", "Repair cost", Spread::cost, cost_range, false},
    {&fields[14], "pm_time", "PM time", Spread::time, quantity_range, false},
    {&fields[16], "repair_time", "Repair time", Spread::time, quantity_range, false},
    {&fields[12], "rate", "Production rate", Spread::load, quantity_range, false},
    {&fields[18], "initial_age", "Initial age", Spread::age, quantity_range, false},
    {&fields[23], "shape", "Lifetime shape", Spread::life, positive_quantity_range, false},
    {&fields[24], "scale", "Lifetime scale", Spread::life, swept_scale_range, false},
    {&fields[25], "mu", "Lifetime mu", Spread::log, swept_log_range, false},
    {&fields[26], "sigma", "Lifetime sigma", Spread::life, swept_scale_range, false},
    {&fields[27], "mean", "Mean life", Spread::life, swept_scale_range, false},
    {&fields[28], "failures", "Expected failures", Spread::life, quantity_range, true},
    {&fields[30], "demand", "Demand", Spread::load, quantity_range, true},
    {&fields[31], "holding_cost", "Holding cost", Spread::cost, cost_range, false},
    {&fields[32], "setup_cost", "Setup cost", Spread::cost, cost_range, false},
    {&fields[33], "backorder_cost", "Backorder cost", Spread::cost, cost_range, false},
    {&fields[34], "unit_cost", "Unit cost", Spread::cost, cost_range, false},
    {&fields[37], "setup_time", "Setup time", Spread::time, quantity_range, false},
    {&fields[36], "capacity_use", "Capacity use", Spread::load, positive_quantity_range, false},
    {&fields[35], "initial_inventory", "Initial inventory", Spread::cost, quantity_range, false},
    {&fields[39], "crews", "Crews", Spread::count, crews_range, false},
    {&fields[40], "confidence", "Confidence", Spread::share, confidence_range, false},
    {&fields[42], "running_time", "Running time", Spread::load, quantity_range, false},
    {&fields[43], "stop_cost", "Stop cost", Spread::cost, cost_range, false},
    {&fields[44], "overtime_limit", "Most overtime", Spread::time, quantity_range, false},
    {&fields[45], "overtime_cost", "Overtime cost", Spread::cost, cost_range, false},
    {&fields[49], "component_rate", "Component rate", Spread::load, quantity_range, false},
    {&fields[50], "max_age", "Greatest age", Spread::life, positive_quantity_range, false},
    {&fields[53], "service_cost", "Service cost", Spread::cost, cost_range, false},
    {&fields[54], "service_time", "Service time", Spread::time, quantity_range, false},
    {&fields[55], "age_kept", "Age kept", Spread::share, age_kept_range, false},
    {&fields[56], "safety_stock", "Safety stock", Spread::cost, quantity_range, false},
    {&fields[57], "shortfall_cost", "Shortfall cost", Spread::cost, cost_range, false},
    {&fields[58], "initial_backlog", "Initial backlog", Spread::cost, quantity_range, false},
    {&fields[59], "min_lot", "Minimum lot", Spread::cost, quantity_range, false},
    {&fields[60], "lot_multiple", "Lot multiple", Spread::life, positive_quantity_range, false},
}};

}  // namespace

std::span<const FieldFacts> all_fields() { return fields; }
std::span<const Input> all_inputs() { return inputs; }

}  // namespace lotmaint
