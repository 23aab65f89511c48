# scripts/sanitize.mjs adds this to the build, as cmake-js overwrites CMAKE_CXX_FLAGS with its own.
string(APPEND CMAKE_CXX_FLAGS " ${SANITIZER_FLAGS}")
# Optimised and instrumented, one kernel takes minutes to compile.
file(GLOB kernels "${PROJECT_SOURCE_DIR}/native/kernels/*.cc")
set_source_files_properties(${kernels} PROPERTIES COMPILE_OPTIONS -O0)
