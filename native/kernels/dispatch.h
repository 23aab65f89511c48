// The choice of instruction set.
#pragma once

#include "kernels/block.h"

namespace gn {

// Makes every kernel use the best instruction set that the processor has, no better than `cap`
// (null or empty for no cap). Returns its name, or null if `cap` names none.
const char* ChooseInstructionSet(const char* cap);

}  // namespace gn

// Defines gn::`name` to call the chosen instruction set's version of that kernel.
#define GN_EXPORT_KERNEL(name) \
  HWY_EXPORT(name);            \
  void name(Block& block) { HWY_DYNAMIC_DISPATCH(name)(block); }
