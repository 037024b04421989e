#include "api/json/record.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <nlohmann/json.hpp>
#include <utility>

namespace lotmaint::api {
namespace {

void write_number(double value, std::string& out) {
  if (!std::isfinite(value)) {
    out += "null";
    return;
  }
  std::array<char, 32> digits{};
  char* const end = digits.data() + digits.size();
  // The oldest standard library that we support has no shortest form for doubles.
  const bool whole = value == std::floor(value) && std::abs(value) < 1e15;
  out.append(digits.data(),
             whole ? std::to_chars(digits.data(), end, static_cast<std::int64_t>(value)).ptr
                   : nlohmann::detail::to_chars(digits.data(), end, value));
}

void write_text(std::string_view value, std::string& out) {
  const auto needs_escape = [](unsigned char c) { return c < ' ' || c == '"' || c == '\\'; };
  out += '"';
  for (;;) {
    const std::size_t plain =
        std::find_if(value.begin(), value.end(), needs_escape) - value.begin();
    out.append(value.data(), plain);
    if (plain == value.size()) break;
    const char* digits = "0123456789abcdef";
    out.append("\\u00").append(1, digits[value[plain] / 16]).append(1, digits[value[plain] % 16]);
    value.remove_prefix(plain + 1);
  }
  out += '"';
}

void write_numbers(std::span<const double> values, std::string& out) {
  out += '[';
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (i > 0) out += ',';
    write_number(values[i], out);
  }
  out += ']';
}

}  // namespace

Json Json::list() { return numbers({}); }

Json Json::number(double value) {
  Json json;
  json.written_.clear();
  write_number(value, json.written_);
  return json;
}

Json Json::numbers(std::span<const double> values) {
  Json json;
  json.written_.clear();
  write_numbers(values, json.written_);
  json.size_ = static_cast<int>(values.size());
  return json;
}

Json Json::text(std::string_view value) {
  Json json;
  json.written_.clear();
  write_text(value, json.written_);
  return json;
}

Json Json::texts(std::span<const std::string> values) {
  Json json = list();
  for (const std::string& value : values) json.push_back(text(value));
  return json;
}

Json Json::copy(const Value& value) {
  if (value.kind == Value::Kind::number) return number(value.number);
  if (value.kind == Value::Kind::text) return text(value.contents->text);
  Json json;
  if (value.kind == Value::Kind::boolean) json.written_ = value.number != 0 ? "true" : "false";
  if (!value.contents) return json;
  json = list();
  Record object;
  for (std::size_t i = 0; i < value.contents->items.size(); ++i) {
    const Json item = copy(value.contents->items[i]);
    if (value.kind == Value::Kind::list) {
      json.push_back(item);
    } else {
      object.json(value.contents->keys[i], item);
    }
  }
  return value.kind == Value::Kind::list ? json : object.take();
}

void Json::push_back(const Json& item) {
  written_.pop_back();
  if (size_++ > 0) written_ += ',';
  written_.append(item.written_) += ']';
}

Record::Record() : written_("{") {}

Record::~Record() = default;

void Record::close_list() {
  if (open_list_) written_ += open_list_->written_;
  open_list_.reset();
}

std::string& Record::member(std::string_view name) {
  close_list();
  if (written_.size() > 1) written_ += ',';
  write_text(name, written_);
  return written_ += ':';
}

Record& Record::number(std::string_view name, std::optional<double> value) {
  write_number(value.value_or(NAN), member(name));
  return *this;
}

Record& Record::numbers(std::string_view name, std::span<const double> values) {
  write_numbers(values, member(name));
  return *this;
}

Record& Record::flag(std::string_view name, bool value) {
  member(name) += value ? "true" : "false";
  return *this;
}

Record& Record::text(std::string_view name, std::string_view value) {
  write_text(value, member(name));
  return *this;
}

Record& Record::json(std::string_view name, const Json& value) {
  member(name) += value.written_;
  return *this;
}

Json& Record::list(std::string_view name) {
  member(name);
  return open_list_.emplace(Json::list());
}

Record& Record::record(std::string_view name, Record& other) { return json(name, other.take()); }

void Record::append_to(Json& list) { list.push_back(take()); }

Json Record::take() {
  close_list();
  Json json;
  json.written_ = std::move(written_ += '}');
  return json;
}

}  // namespace lotmaint::api
