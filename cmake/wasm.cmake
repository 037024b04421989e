# Links the core as build/core/lotmaint-core.js and .wasm, which web/lib/core/runtime.ts loads.
option(LOTMAINT_SIMD "Compile with wasm SIMD" ON)
set(LOTMAINT_CORE_DIR "${CMAKE_SOURCE_DIR}/build/core" CACHE PATH "Where the module goes")

# Without it, each large copy is a call into JavaScript.
target_compile_options(lotmaint-options INTERFACE -mbulk-memory)
if(LOTMAINT_SIMD)
  target_compile_options(lotmaint-options INTERFACE -msimd128)
endif()
# Emscripten's -Os also turns inlining off, which the preset undoes.
# Only the loops of the engine and the simulation gain from -O3. Elsewhere a smaller download is worth more.
foreach(layer master tree blocks stocks)
  target_compile_options(layer-solve-${layer} PRIVATE -O3)
endforeach()
set_source_files_properties(src/study/execution.cpp src/study/simulate.cpp src/study/statistics.cpp
                            src/study/random.cpp src/model/poisson.cpp PROPERTIES COMPILE_OPTIONS -O3)
# Hardly any time is spent in these, so they are made as small as they go.
file(GLOB cold src/api/operations/*.cpp src/api/format/read_sweep.cpp src/api/format/write_advanced.cpp
     src/model/remarks.cpp src/model/words.cpp src/solve/presolve/obstacles.cpp
     src/solve/presolve/shortage.cpp src/solve/milp/model_file.cpp src/study/fit.cpp
     src/study/experiment.cpp src/study/inputs.cpp src/study/sweep.cpp src/study/overview.cpp
     src/solve/heuristics/excerpt.cpp src/solve/heuristics/rescheduler.cpp src/solve/solve.cpp
     src/solve/milp/formulation.cpp src/solve/milp/enumerate.cpp src/solve/tree/seams.cpp)
set_source_files_properties(${cold} PROPERTIES COMPILE_OPTIONS "-Oz")

# Emscripten 4's own ES module names the wasm through import.meta, which would make each bundler
# pack it again. So the plain loader is wrapped here, in the same way for every version.
set(glue "${CMAKE_BINARY_DIR}/glue")
file(CONFIGURE OUTPUT "${glue}-start.js" CONTENT [[
export default (settings) => new Promise((onStart, onFailure) => {
var Module = { ...settings, onRuntimeInitialized: () => onStart(Module), onAbort: onFailure };
]])
file(CONFIGURE OUTPUT "${glue}-end.js" CONTENT "});\n")

if(EMSCRIPTEN_VERSION VERSION_LESS 4)
  set(version_options -sTOTAL_STACK=1MB -sEXPORTED_RUNTIME_METHODS=ccall)
else()
  set(version_options -sSTACK_SIZE=1MB -sEXPORTED_RUNTIME_METHODS=ccall,HEAPU8)
endif()

add_executable(lotmaint-core ${layer_objects})
set_target_properties(lotmaint-core PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${LOTMAINT_CORE_DIR}")
target_link_libraries(lotmaint-core PRIVATE "${GLPK_WASM}")
target_link_options(lotmaint-core PRIVATE
  --no-entry
  "SHELL:--extern-pre-js '${glue}-start.js'" "SHELL:--extern-post-js '${glue}-end.js'"
  -sINCOMING_MODULE_JS_API=instantiateWasm,onRuntimeInitialized,onAbort,printErr
  -sENVIRONMENT=web -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0
  -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=8MB -sMAXIMUM_MEMORY=512MB
  # Lets a long solve pause for the event loop, and so hear a stop without shared memory.
  -sASYNCIFY -sASYNCIFY_STACK_SIZE=262144 -sASYNCIFY_IMPORTS=lotmaint_pause
  # These call through pointers but never reach a pause. Saying so spares them, and all that call
  # only them, the code to unwind.
  -sASYNCIFY_REMOVE=@${CMAKE_SOURCE_DIR}/cmake/never-paused.json
  # Or those would first be merged into callers that do pause.
  -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=19
  -sEXPORTED_FUNCTIONS=_lotmaint_call,_malloc,_free
  ${version_options}
  "SHELL:--js-library '${CMAKE_SOURCE_DIR}/src/api/host.js'"
  "SHELL:--js-library '${CMAKE_SOURCE_DIR}/cmake/glpk/left-out.js'")
set_property(TARGET lotmaint-core PROPERTY LINK_DEPENDS "${CMAKE_SOURCE_DIR}/src/api/host.js"
             "${CMAKE_SOURCE_DIR}/cmake/glpk/left-out.js"
             "${CMAKE_SOURCE_DIR}/cmake/never-paused.json" "${glue}-start.js" "${glue}-end.js")
