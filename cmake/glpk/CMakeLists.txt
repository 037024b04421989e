# Compiles GLPK's unchanged source into a static library. emsdk-setup.sh runs this and caches it.
cmake_minimum_required(VERSION 3.21)
project(glpk C)

file(GLOB_RECURSE sources "${GLPK_SOURCE}/src/*.c")
# src/solve/milp/glpk.cpp supplies the clock, which is how it stops GLPK at any point.
list(FILTER sources EXCLUDE REGEX "/(proxy/main|env/time)\\.c$")
if(EMSCRIPTEN)
  # What our settings never reach would add 75 KB to the gzipped download: the presolver, cuts, two
  # heuristics, other factorisations and files. left-out.js stands in for them.
  list(FILTER sources EXCLUDE REGEX "/src/(npp|proxy)/")
  list(FILTER sources EXCLUDE REGEX "/(cfg[12]?|clqcut|covgen|gmicut|gmigen|mirgen|glpios11)\\.c$")
  list(FILTER sources EXCLUDE REGEX "/(fpump|scf|scfint|wrmip|cplex)\\.c$")
endif()
file(GLOB folders LIST_DIRECTORIES true "${GLPK_SOURCE}/src/*")
list(FILTER folders EXCLUDE REGEX "\\.[a-z]+$")

add_library(glpk STATIC ${sources})
target_include_directories(glpk PRIVATE "${GLPK_SOURCE}/src" ${folders})
target_compile_options(glpk PRIVATE -Os -w)
