#include "api/format/write_advanced.hpp"

#include <algorithm>

#include "api/format/table.hpp"

namespace lotmaint::api {
namespace {

class Advancer {
 public:
  Advancer(const Instance& instance, const Opening& opening, int periods)
      : instance_(instance), opening_(opening), periods_(periods) {}

  Json object(const Value& source, Owner owner) {
    Record out;
    if (owner == Owner::instance) add_format(out, source);
    for (int i = 0; i < count_of(source.contents->keys); ++i) {
      const std::string& name = source.contents->keys[i];
      const FieldFacts* facts = find_field(owner, name);
      if (is_replaced(name)) continue;
      const Value& value = source.contents->items[i];
      out.json(name, facts != nullptr ? member(value, *facts) : Json::copy(value));
    }
    if (owner == Owner::instance) {
      out.json("period_names", Json::texts(std::span(instance_.period_names).subspan(periods_)));
    }
    if (source.find("lifetime") != nullptr) add_unit(out, unit_++);
    if (owner == Owner::product) add_product(out, product_++);
    return out.take();
  }

 private:
  static bool is_replaced(const std::string& name) {
    return name == "format" || name == "period_names" || name == "initial_age" ||
           name == "max_pm" || name == "initial_inventory" || name == "initial_backlog";
  }

  void add_format(Record& out, const Value& source) const {
    const int format = greatest(opening_.backlogs) > 0 ? 2 : instance_.format;
    if (format > 1 || source.find("format") != nullptr) out.number("format", format);
  }

  void add_unit(Record& out, int u) const {
    out.number("initial_age", opening_.ages[u]);
    if (opening_.max_pms[u]) out.number("max_pm", opening_.max_pms[u]);
  }

  void add_product(Record& out, int p) const {
    out.number("initial_inventory", opening_.inventories[p]);
    if (opening_.backlogs[p] > 0) out.number("initial_backlog", opening_.backlogs[p]);
  }

  Json member(const Value& value, const FieldFacts& facts) {
    if (facts.type == FieldType::object && facts.of != Owner::lifetime)
      return object(value, facts.of);
    if (value.kind != Value::Kind::list) return Json::copy(value);
    Json list = Json::list();
    int t = 0;
    for (const Value& item : value.contents->items) {
      if (facts.type == FieldType::list) {
        list.push_back(object(item, facts.of));
      } else if (facts.type == FieldType::periods) {
        if (item.number > periods_) list.push_back(Json::number(item.number - periods_));
      } else if (t++ >= periods_) {
        list.push_back(Json::copy(item));
      }
    }
    return list;
  }

  const Instance& instance_;
  const Opening& opening_;
  int periods_;
  int unit_ = 0;
  int product_ = 0;
};

}  // namespace

Json write_advanced(const Value& source, const Instance& instance, const Opening& opening,
                    int periods) {
  return Advancer(instance, opening, periods).object(source, Owner::instance);
}

}  // namespace lotmaint::api
