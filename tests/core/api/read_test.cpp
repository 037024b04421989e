#include "api/format/read.hpp"

#include <nlohmann/json.hpp>

#include "support/catch.hpp"
#include "support/instances.hpp"

using namespace lotmaint;
using api::Issue, api::Issues, api::Value;

namespace {

using Json = nlohmann::ordered_json;
using Paths = std::vector<std::string>;

Issues issues_in(const std::string& text) {
  Issues issues;
  if (const std::optional<Value> document = api::parse(text, issues))
    api::read_instance({*document, issues});
  return issues;
}

// The article's example with these values put in, by JSON Pointer.
Issues issues_with(const char* changes) {
  Json instance = Json::parse(testing::article_text());
  const Json values = Json::parse(changes);
  for (const auto& [path, value] : values.items()) instance[Json::json_pointer(path)] = value;
  return issues_in(instance.dump());
}

Paths paths(const Issues& issues) {
  Paths found;
  for (const Issue& issue : issues) found.push_back(issue.path);
  return found;
}

bool says(const Issues& issues, const std::string& words) {
  return issues.size() == 1 && issues[0].message.find(words) != std::string::npos;
}

}  // namespace

TEST_CASE("all faults come at once, each with its path") {
  CHECK(paths(issues_with(R"({"/machine/rate": "50", "/machine/pm_time": -1, "/a~1b": 1,
                              "/products/0/setup_cost": [1, 2], "/products/1/demand/3": null})")) ==
        Paths{"/a~1b", "/machine/rate", "/machine/pm_time", "/products/0/setup_cost",
              "/products/1/demand/3"});
}

TEST_CASE("each kind of fault has its sentence") {
  CHECK(says(issues_with(R"({"/machine/pm_cots": 1})"), R"(Did you mean "pm_cost"?)"));
  CHECK(says(issues_with(R"({"/products/0/demand/0": 1.5})"), "whole_units"));
  CHECK(says(issues_with(R"({"/products/1/demand": [1, 2]})"), "each of 8 periods"));
  CHECK(says(issues_with(R"({"/products/0/backorder_cost": {"$nonfinite": "NaN"}})"), "is NaN"));
  CHECK(says(issues_with(R"({"/products/0/unit_cost": 2e12})"), "at most 1,000,000,000,000"));
  CHECK(says(issues_with(R"({"/format": 3, "/new": 1})"), "newer version"));
  CHECK(says(issues_with(R"({"/machine/lifetime/shape": 900})"), "overflow"));
  CHECK(says(issues_with(R"({"/products": []})"), "at least one product"));
}

TEST_CASE("contradictory PM rules are refused") {
  CHECK(paths(issues_with(R"({"/machine/pm_required": [3], "/machine/pm_forbidden": [2, 3]})")) ==
        Paths{"/machine/pm_forbidden/1"});
  CHECK(says(issues_with(R"({"/machine/pm_forbidden": [1]})"), "initial_age"));
  CHECK(issues_with(R"({"/machine/pm_forbidden": [1], "/machine/initial_age": 0})").empty());
  CHECK(says(issues_with(R"({"/machine/pm_required": [2, 5], "/machine/max_pm": 2})"), "needs 3"));
  CHECK(says(issues_with(R"({"/machine/pm_required": [9]})"), "at most 8"));
}

TEST_CASE("faults of the text itself are found") {
  CHECK(issues_in("\xEF\xBB\xBF" + testing::article_text()).empty());
  CHECK(says(issues_in("{\r\n  \"\xC3\xA9\": 1,\r\n  \"\xC3\xA8\": }"), "line 3, column 8"));
  CHECK(says(issues_in(""), "line 1, column 1"));
  CHECK(paths(issues_in(R"({"a": [1, NaN]})")) == Paths{"/a/1"});
  CHECK(paths(issues_in(R"({"a": 1e999})")) == Paths{"/a"});
  CHECK(paths(issues_in(R"({"name": "x",)" + testing::article_text().substr(1))) == Paths{"/name"});
}

TEST_CASE("input past a limit is refused") {
  CHECK(says(issues_in(std::string(33, '[')), "32 deep"));
  CHECK(says(issues_in(std::string(6'000'000, ' ')), "5 MB"));
  const auto sized = [](int products, int periods) {
    const Json product = {{"demand", std::vector<int>(periods)}};
    return issues_in(Json{{"products", std::vector<Json>(products, product)}}.dump());
  };
  CHECK(says(sized(1, 367), "limit is 366"));
  CHECK(says(sized(501, 1), "limit is 500"));
  CHECK(says(sized(201, 100), "limit is 20,000"));
}

TEST_CASE("a lot multiple that doubles could not count is refused") {
  CHECK(says(
      issues_with(R"({"/format": 2, "/whole_units": false, "/products/0/lot_multiple": 1e-12})"),
      "too small"));
}
