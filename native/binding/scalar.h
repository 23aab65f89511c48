// The scalar form. A Node-API call costs far more for each argument and each property than for
// itself, so numbers cross in registers: a Float64Array that both sides hold.
#pragma once

#include "binding/state.h"

namespace gn {

// lib/core/addon.ts has the same layout. Each output has room for a kernel's whole step.
enum Register : size_t {
  kWantedRegister,
  kGivenRegister,
  kFastRegister,
  kFirstInputRegister = 4,
  kFirstOutputRegister = kFirstInputRegister + kMaxInputs,
  kRegisterCount = kFirstOutputRegister + kMaxOutputs * kStepRows,
};

// (model, text). Returns the wanted text output, or an array by slot if there are several.
napi_value CallScalar(napi_env env, napi_callback_info info);

}  // namespace gn
