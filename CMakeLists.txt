# The development build, driven by cmake-js. binding.gyp builds the same addon for packages.
cmake_minimum_required(VERSION 3.18)
project(geographiclib_native CXX)

option(WARNINGS_AS_ERRORS "Fail on a warning in our own C++" OFF)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/$<CONFIG>")
if(NOT MSVC)
  # A compiler that fused multiplies and adds as it pleased would make results depend on inlining.
  add_compile_options(-ffp-contract=off -fno-math-errno -ffunction-sections -fdata-sections)
endif()

function(read_sources part)
  execute_process(COMMAND node scripts/sources.mjs ${part}
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}" RESULT_VARIABLE failed
    OUTPUT_VARIABLE lines OUTPUT_STRIP_TRAILING_WHITESPACE)
  if(failed)
    message(FATAL_ERROR "Cannot list the sources of ${part}")
  endif()
  string(REPLACE "\n" ";" files "${lines}")
  set(${part}_sources ${files} PARENT_SCOPE)
endfunction()

function(enable_warnings target)
  if(NOT MSVC)
    target_compile_options(${target} PRIVATE -Wall -Wextra -Wshadow
      $<$<BOOL:${WARNINGS_AS_ERRORS}>:-Werror>)
  endif()
endfunction()

read_sources(geographiclib)
add_library(geographiclib STATIC ${geographiclib_sources})
target_include_directories(geographiclib SYSTEM PUBLIC deps/geographiclib/include)

read_sources(highway)
add_library(highway STATIC ${highway_sources})
target_include_directories(highway SYSTEM PUBLIC deps/highway)
# Kernels keep vectors in structs, which SVE and RVV forbid. SSSE3 is not worth its build time.
target_compile_definitions(highway PUBLIC HWY_STATIC_DEFINE
  "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")

find_package(Threads REQUIRED)
read_sources(addon)
add_library(addon SHARED ${addon_sources} ${CMAKE_JS_SRC})
set_target_properties(addon PROPERTIES OUTPUT_NAME geographiclib PREFIX "" SUFFIX .node)
target_include_directories(addon PRIVATE native)
target_include_directories(addon SYSTEM PRIVATE ${CMAKE_JS_INC}
  deps/geographiclib/tools deps/geographiclib/man)
target_compile_definitions(addon PRIVATE NAPI_VERSION=8 NAPI_CPP_EXCEPTIONS
  NODE_API_SWALLOW_UNTHROWABLE_EXCEPTIONS)
target_link_libraries(addon PRIVATE geographiclib highway Threads::Threads ${CMAKE_JS_LIB})
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  target_link_options(addon PRIVATE -Wl,--gc-sections
    "-Wl,--version-script=${PROJECT_SOURCE_DIR}/native/exports.map")
endif()
enable_warnings(addon)

# The tests compare our results with those of the library's own tools.
add_custom_target(development DEPENDS addon)
foreach(tool GeoConvert GeodSolve Planimeter RhumbSolve CartConvert ConicProj GeodesicProj
    TransverseMercatorProj)
  add_executable(${tool} EXCLUDE_FROM_ALL deps/geographiclib/tools/${tool}.cpp)
  target_include_directories(${tool} PRIVATE deps/geographiclib/man)
  target_link_libraries(${tool} geographiclib)
  add_dependencies(development ${tool})
endforeach()

# The benchmark's C++ contenders.
file(GLOB loop_sources bench/loops/*.cc)
add_executable(loops EXCLUDE_FROM_ALL ${loop_sources})
target_link_libraries(loops geographiclib)
enable_warnings(loops)
find_library(PROJ_LIBRARY proj)
find_path(PROJ_INCLUDE proj.h)
if(PROJ_LIBRARY AND PROJ_INCLUDE)
  target_compile_definitions(loops PRIVATE HAVE_PROJ)
  target_include_directories(loops SYSTEM PRIVATE "${PROJ_INCLUDE}")
  target_link_libraries(loops "${PROJ_LIBRARY}")
endif()
