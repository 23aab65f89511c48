// Makes the native objects of the public classes.
#pragma once

#include "binding/state.h"

namespace gn {

const Topic& ReadTopic(const Napi::Value& name);

// (topic, ...numbers, strings, Float64Arrays and other models)
Napi::Value MakeModel(const Napi::CallbackInfo& info, State& state);

// The same as a promise. It runs on libuv's pool, since what is slow about a model is reading its
// file.
Napi::Value MakeModelAsync(const Napi::CallbackInfo& info, State& state);

}  // namespace gn
