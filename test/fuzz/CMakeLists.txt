# Only the parsers and what they call, so that the fuzzer builds quickly. scripts/fuzz.mjs runs it.
cmake_minimum_required(VERSION 3.18)
project(fuzz CXX)
set(CMAKE_CXX_STANDARD 17)
get_filename_component(root ../.. ABSOLUTE)

function(add_sources folder extension)
  foreach(name ${ARGN})
    file(GLOB files "${root}/${folder}/${name}.${extension}")
    target_sources(parsers PRIVATE ${files})
  endforeach()
endfunction()

add_executable(parsers parsers.cc)
add_sources(native/text cc *)
add_sources(native/csv cc *)
add_sources(native/ops cc coordinates dms evaluate fault grid_codes mgrs* operation osgb projection
  transverse_mercator utm_grid)
add_sources(native/kernels cc conformal geohash mgrs* transverse_mercator utm)
add_sources(deps/geographiclib/src cpp DMS EllipticFunction GARS Geohash Georef Math MGRS OSGB
  PolarStereographic TransverseMercator* Utility UTMUPS)
add_sources(deps/highway/hwy cc abort per_target targets)
target_include_directories(parsers PRIVATE "${root}/native")
target_include_directories(parsers SYSTEM PRIVATE "${root}/deps/geographiclib/include" "${root}/deps/highway")
target_compile_definitions(parsers PRIVATE HWY_COMPILE_ONLY_STATIC HWY_STATIC_DEFINE NDEBUG)
set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all)
target_compile_options(parsers PRIVATE -O1 -gline-tables-only -ffp-contract=off ${sanitizers})
target_link_options(parsers PRIVATE ${sanitizers})
# Optimised and instrumented, a kernel takes clang many minutes to compile.
file(GLOB kernels "${root}/native/kernels/*.cc")
set_source_files_properties(${kernels} PROPERTIES COMPILE_OPTIONS "-O0;-fno-sanitize-address-use-after-scope")
