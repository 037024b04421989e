// Numbers and names as messages show them.
#pragma once

#include <string>
#include <vector>

#include "model/instance.hpp"

namespace lotmaint {

// In the reader's locale, with as many decimals as `digits` significant digits need.
std::string in_words(double number, int digits = 10);

// "1 unit", "2.5 units".
std::string counted(double number, const std::string& noun);

// "period 3", or "period 3 (March)" where periods have names.
std::string period_label(const Instance& instance, int t);

// "period 3", "periods 3, 4 and 7", or the first few and how many more.
std::string period_list(const Instance& instance, const std::vector<int>& periods);

// "the machine" where it is the only one, or else its name.
std::string machine_label(const Instance& instance, int m);

// The same, or the component's name and its machine's.
std::string unit_label(const Instance& instance, int u);

// "a", "a and b", "a, b and c", or the first few and how many more.
std::string listed(std::vector<std::string> items, const std::string& conjunction = "and");

// With a space for each character that could end a line, steer a terminal or reorder the text.
std::string without_controls(const std::string& text);

// In quotation marks, and cut short if long.
std::string in_quotes(const std::string& text);

}  // namespace lotmaint
