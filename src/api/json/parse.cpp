#include "api/json/parse.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "model/fields.hpp"
#include "model/words.hpp"

namespace lotmaint::api {
namespace {

using Kind = Value::Kind;
using Parser = nlohmann::json;

// Far more than any object of ours has, and it keeps the search for repeats quick.
constexpr std::size_t most_keys = 200;

// "line 3, column 14", counting characters and not bytes.
std::string place_of(std::string_view text, std::size_t offset) {
  int line = 1;
  int column = 1;
  for (std::size_t i = 0; i < offset && i < text.size(); ++i) {
    const bool line_ends = text[i] == '\n' || (text[i] == '\r' && text.substr(i + 1, 1) != "\n");
    line += line_ends ? 1 : 0;
    if ((static_cast<unsigned char>(text[i]) & 0xC0U) != 0x80U) column = line_ends ? 1 : column + 1;
  }
  return "line " + std::to_string(line) + ", column " + std::to_string(column);
}

// The parser's own words, less its prefix and its echo of the input.
std::string cause_of(const std::string& what) {
  const std::size_t dash = what.find(" - ");
  const std::string cause = dash == std::string::npos ? what : what.substr(dash + 3);
  return cause.substr(0, cause.find("; last read"));
}

// Builds the document from the parser's events, which is the only way to see a repeated key.
class Builder {
 public:
  Builder(std::string_view text, Issues& issues) : text_(text), issues_(issues) {}

  bool null() { return add({}); }
  bool boolean(bool value) { return add({value ? 1.0 : 0.0, Kind::boolean}); }
  bool number_integer(std::int64_t value) { return number(static_cast<double>(value)); }
  bool number_unsigned(std::uint64_t value) { return number(static_cast<double>(value)); }
  bool number_float(double value, const std::string& /*text*/) { return number(value); }
  bool string(std::string& value) { return add(holding(Kind::text, std::move(value))); }
  static bool binary(Parser::binary_t& /*value*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Kind::object); }
  bool start_array(std::size_t /*size*/) { return open(Kind::list); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(std::string& name) {
    Level& level = levels_.back();
    level.key = std::move(name);
    if (level.value.find(level.key) != nullptr) {
      issues_.push_back(
          {path(), "The field " + in_quotes(level.key) + " is given more than once."});
    }
    return level.size() < most_keys ||
           fail(path(), "An object has more than " + in_words(most_keys) + " fields.");
  }

  bool parse_error(std::size_t read, const std::string& /*token*/, const Parser::exception& error) {
    const std::size_t offset = std::min(read > 0 ? read - 1 : 0, text_.size());
    const std::string place = place_of(text_, offset);
    const std::string_view rest = text_.substr(offset);
    constexpr int number_overflow = 406;
    if (error.id == number_overflow || rest.starts_with("NaN") || rest.starts_with("Infinity")) {
      return fail(path(), "The number at " + place + " must be finite.");
    }
    return fail("", "The JSON is broken at " + place + ": " + cause_of(error.what()) + ".");
  }

  Value& document() { return document_; }

 private:
  struct Level {
    Value value;
    std::string key;

    std::size_t size() const { return value.contents->items.size(); }
  };

  static Value holding(Kind kind, std::string text = {}) {
    Value value{0, kind, std::make_unique<Value::Contents>()};
    value.contents->text = std::move(text);
    return value;
  }

  // The sum turns -0 into 0.
  bool number(double value) { return add({value + 0.0, Kind::number}); }

  std::string path() const {
    std::string path;
    for (const Level& level : levels_) {
      path = child_path(path,
                        level.value.kind == Kind::list ? std::to_string(level.size()) : level.key);
    }
    return path;
  }

  bool fail(std::string path, std::string message) {
    issues_.push_back({std::move(path), std::move(message)});
    return false;
  }

  bool add(Value value) {
    if (levels_.empty()) {
      document_ = std::move(value);
      return true;
    }
    const Level& level = levels_.back();
    if (level.value.kind == Kind::object) {
      if (level.value.find(level.key) != nullptr) return true;
      level.value.contents->keys.push_back(level.key);
    }
    level.value.contents->items.push_back(std::move(value));
    return true;
  }

  bool open(Kind kind) {
    if (levels_.size() == most_depth) {
      return fail(path(), "The JSON is nested more than " + in_words(most_depth) + " deep.");
    }
    levels_.push_back({holding(kind)});
    return true;
  }

  bool close() {
    Value value = std::move(levels_.back().value);
    levels_.pop_back();
    return add(std::move(value));
  }

  std::string_view text_;
  Issues& issues_;
  std::vector<Level> levels_;
  Value document_;
};

}  // namespace

const Value* Value::find(std::string_view key) const {
  if (kind != Kind::object) return nullptr;
  const auto found = std::find(contents->keys.begin(), contents->keys.end(), key);
  return found == contents->keys.end() ? nullptr : &contents->items[found - contents->keys.begin()];
}

std::string child_path(const std::string& path, std::string_view key) {
  std::string child = path + '/';
  if (key.find_first_of("~/") == std::string_view::npos) return child.append(key);
  for (const char c : key) {
    if (c == '~' || c == '/') {
      child += c == '~' ? "~0" : "~1";
    } else {
      child += c;
    }
  }
  return child;
}

std::optional<Value> parse(std::string_view text, Issues& issues) {
  if (text.size() > most_text_bytes) {
    issues.push_back({"", "The text is larger than the limit of 5 MB."});
    return std::nullopt;
  }
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  if (text.starts_with(byte_order_mark)) text.remove_prefix(byte_order_mark.size());
  Builder builder(text, issues);
  if (!Parser::sax_parse(text.data(), text.data() + text.size(), &builder)) return std::nullopt;
  return std::move(builder.document());
}

}  // namespace lotmaint::api
