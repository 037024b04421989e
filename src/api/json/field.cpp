#include "api/json/field.hpp"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <numeric>
#include <utility>

#include "model/words.hpp"

namespace lotmaint::api {
namespace {

using Kind = Value::Kind;

// JSON has no NaN, and a null would pass for "never late". So the library sends this object.
const Value* nonfinite(const Value& value) {
  const Value* name = value.find("$nonfinite");
  return name != nullptr && name->kind == Kind::text ? name : nullptr;
}

std::string description(const Value& value) {
  if (const Value* name = nonfinite(value)) return name->contents->text.substr(0, 9);
  if (value.kind == Kind::text) return "the text " + in_quotes(value.contents->text);
  if (value.kind == Kind::number) return in_words(value.number, 15);
  if (value.kind == Kind::boolean) return value.number != 0 ? "true" : "false";
  if (value.kind == Kind::list) return "a list";
  return value.kind == Kind::object ? "an object" : "null";
}

// What a number must be, if it is not.
std::optional<std::string> requirement_missed(double value, const Range& range) {
  if (range.above_lowest && value <= range.lowest) return "above " + in_words(range.lowest);
  if (value < range.lowest) return in_words(range.lowest) + " or more";
  if (range.below_highest && value >= range.highest) return "below " + in_words(range.highest);
  if (value > range.highest) return "at most " + in_words(range.highest);
  if (range.whole && value != std::floor(value)) return "a whole number";
  return std::nullopt;
}

int edit_distance(std::string_view a, std::string_view b) {
  std::vector<int> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const unsigned char letter : a.substr(0, 40)) {
    int diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const int replaced = diagonal + (std::tolower(letter) == b[j - 1] ? 0 : 1);
      diagonal = std::exchange(row[j], std::min({replaced, row[j] + 1, row[j - 1] + 1}));
    }
  }
  return row.back();
}

std::string unknown_field(const std::string& key, std::span<const std::string_view> known) {
  // A name that holds the key is nearer than its length would make it.
  const auto distance = [&](std::string_view name) {
    const int edits = edit_distance(key, name);
    return key.size() > 2 && name.find(key) != std::string_view::npos ? std::min(edits, 2) : edits;
  };
  const std::string_view nearest = *std::min_element(
      known.begin(), known.end(), [&](auto a, auto b) { return distance(a) < distance(b); });
  const std::string name = in_quotes(std::string(nearest));
  const bool is_close = 2 * distance(nearest) <= static_cast<int>(nearest.size()) + 1;
  return "There is no field " + in_quotes(key) + " here. " +
         (is_close ? "Did you mean " + name + "?" : "The nearest that exists is " + name + ".");
}

}  // namespace

Field Field::operator[](std::string_view key) const {
  return {given() ? value_->find(key) : nullptr, child_path(path_, key), issues_};
}

Field Field::operator[](int index) const {
  return {index < length() ? &value_->contents->items[index] : nullptr,
          child_path(path_, std::to_string(index)), issues_};
}

void Field::fault(std::string message) const { issues_->push_back({path_, std::move(message)}); }

void Field::advise(const char* remedy) const {
  if (!issues_->empty() && issues_->back().path == path_) issues_->back().message += remedy;
}

bool Field::has_faults() const {
  return std::any_of(issues_->begin(), issues_->end(), [&](const Issue& issue) {
    return issue.path == path_ || issue.path.starts_with(path_ + '/');
  });
}

bool Field::expect(bool found, std::string_view what) const {
  if (found) return true;
  const std::string wanted(what);
  fault(given() ? "This must be " + wanted + ", but is " + description(*value_) + "."
                : "This is missing. It must be " + wanted + ".");
  return false;
}

bool Field::object() const {
  return expect(is(Kind::object) && nonfinite(*value_) == nullptr, "an object");
}

bool Field::object(std::span<const std::string_view> known) const {
  if (!object()) return false;
  for (const std::string& key : value_->contents->keys) {
    if (std::find(known.begin(), known.end(), key) != known.end()) continue;
    (*this)[key].fault(unknown_field(key, known));
  }
  return true;
}

int Field::length() const { return is(Kind::list) ? count_of(value_->contents->items) : -1; }

int Field::list(const char* of_what) const {
  if (length() < 0) expect(false, std::string("a list of ") + of_what);
  return length();
}

std::optional<double> Field::checked_number(const Range& range) const {
  if (!is(Kind::number)) {
    expect(false, given() && nonfinite(*value_) != nullptr ? "a finite number" : "a number");
    return std::nullopt;
  }
  const double value = value_->number;
  const std::optional<std::string> wanted = requirement_missed(value, range);
  if (!wanted) return value;
  expect(false, *wanted);
  if (*wanted == "a whole number") advise(range.whole_hint);
  return std::nullopt;
}

double Field::number(const Range& range) const {
  return checked_number(range).value_or(std::clamp(1.0, range.lowest, range.highest));
}

double Field::number(const Range& range, double otherwise) const {
  return given() ? number(range) : otherwise;
}

bool Field::boolean() const {
  return expect(is(Kind::boolean), "true or false") && value_->number != 0;
}

std::string Field::text() const {
  return expect(is(Kind::text), "text") ? value_->contents->text : "";
}

int Field::choice(std::span<const char* const> names) const {
  if (is(Kind::text)) {
    const auto found = std::find(names.begin(), names.end(), value_->contents->text);
    if (found != names.end()) return static_cast<int>(found - names.begin());
  }
  std::vector<std::string> quoted;
  for (const char* name : names) quoted.push_back(in_quotes(name));
  expect(false, listed(quoted, "or"));
  return -1;
}

bool Field::has_periods(int periods, const char* of_what) const {
  const int count = list(of_what);
  if (count >= 0 && periods >= 0 && count != periods) {
    fault("This list has " + counted(count, "item") + ", but it needs one for each of " +
          counted(periods, "period") + ".");
  }
  return count >= 0 && count == periods;
}

Series Field::numbers(int periods, const Range& range) const {
  has_periods(periods, "numbers");
  // Past this, the list's length is the fault that matters.
  constexpr int most_checked = 10'000;
  Series values(std::clamp(length(), 0, most_checked));
  for (int i = 0; i < static_cast<int>(values.size()); ++i) {
    const Value& item = value_->contents->items[i];
    // Most items are fine, and need no path built for them.
    const bool fine = item.kind == Kind::number && !requirement_missed(item.number, range);
    values[i] = fine ? item.number : (*this)[i].number(range);
  }
  if (periods >= 0) values.resize(periods);
  return values;
}

Series Field::series(int periods, const Range& range) const {
  if (length() >= 0) return numbers(periods, range);
  Series same(std::max(periods, 0), number(range));
  return same;
}

}  // namespace lotmaint::api
