# Each folder of src is a target that sees only its own headers and those of the layers that it
# uses. An include against the design then fails to compile, and no circle can be declared.

add_library(lotmaint-options INTERFACE)
# Without fused multiply-adds, every build rounds alike.
target_compile_options(lotmaint-options INTERFACE -Wall -Wextra -Wno-missing-field-initializers
                                                  -ffp-contract=off)

function(layer_target folder result)
  string(REPLACE "/" "-" name "${folder}")
  set(${result} "layer-${name}" PARENT_SCOPE)
endfunction()

# Adds the layer's objects to `layer_objects`. HEADERS are a library's, for this layer alone.
function(add_layer folder)
  cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "USES;HEADERS")
  layer_target(${folder} target)
  file(GLOB sources CONFIGURE_DEPENDS "src/${folder}/*.cpp")
  add_library(${target} OBJECT ${sources})

  set(view "${CMAKE_BINARY_DIR}/layers/${target}/src")
  get_filename_component(parent "${view}/${folder}" DIRECTORY)
  file(MAKE_DIRECTORY "${parent}")
  file(CREATE_LINK "${CMAKE_SOURCE_DIR}/src/${folder}" "${view}/${folder}" SYMBOLIC)
  target_include_directories(${target} PUBLIC "${view}")
  target_include_directories(${target} SYSTEM PRIVATE ${layer_HEADERS})

  target_link_libraries(${target} PUBLIC lotmaint-options)
  foreach(used IN LISTS layer_USES)
    layer_target(${used} lower)
    if(NOT TARGET ${lower})
      message(FATAL_ERROR "The layer ${folder} uses ${used}, which must come before it.")
    endif()
    target_link_libraries(${target} PUBLIC ${lower})
  endforeach()
  # Errors are values: in wasm, exceptions would route calls through JavaScript.
  target_compile_options(${target} PRIVATE -fno-exceptions)
  set(layer_objects ${layer_objects} $<TARGET_OBJECTS:${target}> PARENT_SCOPE)
endfunction()
