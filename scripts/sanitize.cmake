# scripts/sanitize.mjs adds this to the build. Optimised and instrumented, one kernel takes minutes.
file(GLOB kernels "${PROJECT_SOURCE_DIR}/native/kernels/*.cc")
set_source_files_properties(${kernels} PROPERTIES COMPILE_OPTIONS -O0)
