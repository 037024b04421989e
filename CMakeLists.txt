cmake_minimum_required(VERSION 3.21)
project(lotmaint CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
include(cmake/paths.cmake)

# A link to the one folder, since the host's other headers must stay out of the wasm build.
find_path(NLOHMANN_INCLUDE nlohmann/json.hpp REQUIRED NO_CMAKE_FIND_ROOT_PATH
          PATHS /usr/include /usr/local/include /opt/homebrew/include)
file(MAKE_DIRECTORY "${CMAKE_BINARY_DIR}/include")
file(CREATE_LINK "${NLOHMANN_INCLUDE}/nlohmann" "${CMAKE_BINARY_DIR}/include/nlohmann" SYMBOLIC)

include(cmake/layers.cmake)

# Each folder of src, with all that it may include beside what those may.
add_layer(model)
add_layer(solve/common USES model)
add_layer(solve/policy USES solve/common)
add_layer(solve/presolve USES solve/policy)
add_layer(solve/search USES solve/presolve)
add_layer(solve/stocks USES solve/search)
add_layer(solve/master USES solve/common)
add_layer(solve/tree USES solve/master)
add_layer(solve/blocks USES solve/master solve/presolve)
add_layer(solve/lots USES solve/blocks solve/search)
add_layer(solve/heuristics USES solve/lots solve/tree)
add_layer(solve/milp USES solve/heuristics HEADERS "${GLPK_INCLUDE}")
add_layer(solve USES solve/milp solve/stocks)
add_layer(study USES solve)
add_layer(api/json USES model HEADERS "${CMAKE_BINARY_DIR}/include")
add_layer(api/format USES api/json study)
add_layer(api/operations USES api/format)
add_layer(api USES api/operations)

if(EMSCRIPTEN)
  include(cmake/wasm.cmake)
else()
  enable_testing()
  add_subdirectory(tests/core)
  add_subdirectory(tests/hunt)
endif()
