file(GLOB_RECURSE tests CONFIGURE_DEPENDS *.cpp)
add_executable(core-tests ${tests} ${layer_objects})
target_include_directories(core-tests PRIVATE .)
target_include_directories(core-tests SYSTEM PRIVATE "${CMAKE_BINARY_DIR}/include")
target_compile_definitions(core-tests PRIVATE LOTMAINT_ROOT="${CMAKE_SOURCE_DIR}")
target_link_libraries(core-tests PRIVATE layer-api "${GLPK_NATIVE}")

# Debian 12 has Catch2 2, and newer systems have 3.
find_package(Catch2 REQUIRED)
target_link_libraries(core-tests PRIVATE Catch2::Catch2)
include(Catch)
catch_discover_tests(core-tests)
