#include "api/format/table.hpp"

#include <algorithm>

namespace lotmaint::api {

bool is_object_of(const Field& object, std::initializer_list<Owner> owners) {
  std::vector<std::string_view> known;
  known.reserve(32);
  for (const FieldFacts& facts : all_fields()) {
    if (std::count(owners.begin(), owners.end(), facts.owner) > 0) known.push_back(facts.name);
  }
  return object.object(known);
}

void read_field(const Field& field, const FieldFacts& facts, const Horizon& horizon, Slot slot) {
  const bool is_absent = !field.given() || (field.is_null() && facts.is(field_flags::nullable));
  if (is_absent && !facts.is(field_flags::required)) {
    if (slot.series != nullptr && facts.otherwise) {
      slot.series->assign(std::max(horizon.periods, 0), *facts.otherwise);
    }
    return;
  }
  Range range = facts.range;
  range.whole |= facts.type == FieldType::whole;
  if (facts.is(field_flags::counts_units)) {
    range.whole = horizon.whole_units;
    range.whole_hint = " For tonnes or litres, set whole_units to false.";
  }
  if (slot.series != nullptr) {
    *slot.series = facts.type == FieldType::by_period ? field.numbers(horizon.periods, range)
                                                      : field.series(horizon.periods, range);
  } else if (slot.maybe != nullptr) {
    *slot.maybe = field.number(range);
  } else {
    *slot.number = field.number(range);
  }
}

void read_fields(const Field& object, Owner owner, const Horizon& horizon,
                 const std::function<Slot(std::string_view name)>& slot_for) {
  for (const FieldFacts& facts : all_fields()) {
    if (facts.owner != owner) continue;
    if (const Slot slot = slot_for(facts.name); slot.exists()) {
      read_field(object[facts.name], facts, horizon, slot);
    }
  }
}

}  // namespace lotmaint::api
