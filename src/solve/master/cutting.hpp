// A master cut into windows of periods. Each is a small master with its own rows and decisions.
// Any solution costs `constant` plus what its parts cost in them, or more. So the sum of their
// optima is a bound, and never below the one that the prices give.
#pragma once

#include <optional>

#include "solve/master/master.hpp"

namespace lotmaint {

struct Part {
  Master master;
  std::vector<int> decisions;  // The number of each in the whole.
  double cost = 0;             // Which each of its solutions has, and `constant` includes.
};

struct Parts {
  std::vector<Part> parts;
  double constant = 0;
};

// Each block has just found its shortest path at the cutting's prices, under these fixes.
// Nothing if one of them cannot be cut.
std::optional<Parts> cut_master(Master& whole, std::span<const Fix> fixes, Cutting cutting);

}  // namespace lotmaint
