#include "api/format/table.hpp"

#include <algorithm>

namespace lotmaint::api {

namespace {

bool belongs_to(const FieldFacts& facts, Owner owner) {
  if (facts.owner == Owner::unit) return owner == Owner::machine || owner == Owner::component;
  return facts.owner == owner || (owner == Owner::route && facts.is(field_flags::by_route));
}

}  // namespace

const FieldFacts* find_field(Owner owner, std::string_view name) {
  for (const FieldFacts& facts : all_fields()) {
    if (facts.name == name && belongs_to(facts, owner)) return &facts;
  }
  return nullptr;
}

bool is_object_of(const Field& object, Owner owner, Reading& reading) {
  std::vector<std::string_view> known;
  known.reserve(32);
  for (const FieldFacts& facts : all_fields()) {
    if (belongs_to(facts, owner)) known.push_back(facts.name);
  }
  if (!object.object(known)) return false;
  for (const std::string& name : object.value().contents->keys) {
    const FieldFacts* facts = find_field(owner, name);
    if (facts == nullptr || facts->format <= reading.format) continue;
    reading.format = facts->format;
    if (!reading.declared_format) continue;
    object[name].fault("This field belongs to format " + std::to_string(facts->format) +
                       ", but the instance says format " +
                       std::to_string(*reading.declared_format) +
                       ". Write \"format\": " + std::to_string(facts->format) + ".");
  }
  return true;
}

std::string read_name(const Field& object, int index) {
  return object["name"].given() ? object["name"].text() : std::to_string(index + 1);
}

void read_field(const Field& field, const FieldFacts& facts, const Reading& reading, Slot slot) {
  const bool is_absent = !field.given() || (field.is_null() && facts.is(field_flags::nullable));
  if (is_absent && !facts.is(field_flags::required)) {
    if (slot.series != nullptr && facts.otherwise) {
      slot.series->assign(std::max(reading.periods, 0), *facts.otherwise);
    }
    return;
  }
  Range range = facts.range;
  range.whole |= facts.type == FieldType::whole;
  if (facts.is(field_flags::counts_units)) {
    range.whole = reading.whole_units;
    range.whole_hint = " For tonnes or litres, set whole_units to false.";
  }
  if (slot.series != nullptr) {
    *slot.series = facts.type == FieldType::by_period ? field.numbers(reading.periods, range)
                                                      : field.series(reading.periods, range);
  } else if (slot.maybe != nullptr) {
    *slot.maybe = field.number(range);
  } else {
    *slot.number = field.number(range);
  }
}

void read_fields(const Field& object, Owner owner, const Reading& reading,
                 const std::function<Slot(std::string_view name)>& slot_for) {
  for (const FieldFacts& facts : all_fields()) {
    if (facts.owner != owner) continue;
    if (const Slot slot = slot_for(facts.name); slot.exists()) {
      read_field(object[facts.name], facts, reading, slot);
    }
  }
}

}  // namespace lotmaint::api
