// The one place where C++ exceptions become JavaScript errors.
#pragma once

#include "binding/state.h"

namespace gn {

Napi::Value ToJavaScriptError(Napi::Env env, const State& state, std::exception_ptr exception);

// Runs the body of a function that JavaScript calls.
template <class Body>
napi_value Guard(napi_env env, const State& state, Body body) noexcept {
  try {
    return body();
  } catch (...) {
    try {
      napi_throw(env, ToJavaScriptError(env, state, std::current_exception()));
    } catch (...) {
      // The worker is terminating, and JavaScript can no longer run.
    }
    return nullptr;
  }
}

}  // namespace gn
