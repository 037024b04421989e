// A short search of a small problem, for its plans alone.
#pragma once

#include <cstdint>

#include "solve/search/search.hpp"

namespace lotmaint {

struct BriefSearch {
  std::int64_t work = 0;
  bool ended = false;  // With nothing left to try.
  Series prices;       // The root's, by row.
};

// A dive, and then a tree and neighbourhoods in turn, for up to four times the work in all. It
// gives up on a root that is too slow.
BriefSearch search_briefly(Search& search);

}  // namespace lotmaint
