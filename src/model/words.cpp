#include "model/words.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <cstdio>

#ifdef __EMSCRIPTEN__
extern "C" std::size_t lotmaint_numeral(double number, int digits, char* text, std::size_t room);
#endif

namespace lotmaint {
namespace {

// Only the host knows how its reader writes numbers. Natively they are written as in English.
std::string numeral(double number, int digits) {
  std::array<char, 128> buffer{};
#ifdef __EMSCRIPTEN__
  return {buffer.data(), lotmaint_numeral(number, digits, buffer.data(), buffer.size())};
#else
  std::snprintf(buffer.data(), buffer.size(), "%.*g", digits, number);
  std::string text = buffer.data();
  if (text.find('e') != std::string::npos) return text;
  const int sign = number < 0 ? 1 : 0;
  const auto point = static_cast<int>(std::min(text.find('.'), text.size()));
  for (int at = point - 3; at > sign; at -= 3) text.insert(at, ",");
  return text;
#endif
}

}  // namespace

std::string in_words(double number, int digits) {
  const bool whole = number == std::floor(number) && std::abs(number) < 1e15;
  return numeral(number, whole ? 15 : digits);
}

std::string counted(double number, const std::string& noun) {
  return in_words(number) + " " + noun + (number == 1 ? "" : "s");
}

std::string period_label(const Instance& instance, int t) {
  const std::string number = std::to_string(t + 1);
  const std::string& name = instance.period_names[t];
  return "period " + number + (name == number || name.empty() ? "" : " (" + name + ")");
}

std::string period_list(const Instance& instance, const std::vector<int>& periods) {
  if (periods.size() == 1) return period_label(instance, periods[0]);
  std::vector<std::string> numbers;
  numbers.reserve(periods.size());
  for (const int t : periods) numbers.push_back(std::to_string(t + 1));
  return "periods " + listed(numbers);
}

std::string machine_label(const Instance& instance, int m) {
  return instance.machine_count() == 1 ? "the machine" : in_quotes(instance.machines[m].name);
}

std::string unit_label(const Instance& instance, int u) {
  const Unit& unit = instance.units[u];
  std::string machine = machine_label(instance, unit.machine);
  if (!instance.machines[unit.machine].has_components) return machine;
  return in_quotes(unit.name) + (instance.machine_count() == 1 ? "" : " of " + machine);
}

std::string listed(std::vector<std::string> items, const std::string& conjunction) {
  constexpr std::size_t most = 8;
  if (items.size() > most) {
    items[most - 1] = std::to_string(items.size() - most + 1) + " more";
    items.resize(most);
  }
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) text += i + 1 < items.size() ? ", " : " " + conjunction + " ";
    text += items[i];
  }
  return text;
}

std::string without_controls(const std::string& text) {
  std::string plain;
  for (std::size_t at = 0; at < text.size();) {
    const auto lead = static_cast<unsigned char>(text[at]);
    const std::size_t length = std::max(1, std::countl_one(lead));
    unsigned code = length == 1 ? lead : lead & (0x7FU >> length);
    for (const char next : text.substr(at + 1, length - 1)) code = (code << 6U) | (next & 0x3FU);
    const auto within = [&](unsigned first, unsigned last) {
      return code >= first && code <= last;
    };
    const bool is_control = code < 0x20 || within(0x7F, 0x9F) || code == 0x61C ||
                            within(0x200E, 0x200F) || within(0x2028, 0x202E) ||
                            within(0x2066, 0x2069);
    plain += is_control ? " " : text.substr(at, length);
    at += length;
  }
  return plain;
}

std::string in_quotes(const std::string& text) {
  std::size_t length = 60;
  if (text.size() <= length) return '"' + text + '"';
  // A cut must not fall inside a UTF-8 character.
  while ((static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U) --length;
  return '"' + text.substr(0, length) + "...\"";
}

}  // namespace lotmaint
