file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(hunt EXCLUDE_FROM_ALL ${sources} ../core/support/instances.cpp
               ../core/support/typed_plant.cpp ${layer_objects})
target_include_directories(hunt PRIVATE .. ../core)
target_include_directories(hunt SYSTEM PRIVATE "${CMAKE_BINARY_DIR}/include")
target_compile_definitions(hunt PRIVATE LOTMAINT_ROOT="${CMAKE_SOURCE_DIR}")
target_link_libraries(hunt PRIVATE layer-api "${GLPK_NATIVE}")
