// The addon's entry points. lib/core/addon.ts declares their types.
#include <GeographicLib/Constants.hpp>
#include <cstdlib>

#include "binding/errors.h"
#include "binding/jobs.h"
#include "binding/scalar.h"
#include "kernels/dispatch.h"

namespace gn {
namespace {

napi_value CallBatch(napi_env env, napi_callback_info info) {
  const BatchCall call(env, info);
  State& state = call.bound().state;
  return Guard(env, state, [&] { return ToJavaScript(env, Run(call.Read(false), *state.pool)); });
}

napi_value StartBatch(napi_env env, napi_callback_info info) {
  const BatchCall call(env, info);
  State& state = call.bound().state;
  return Guard(env, state, [&] { return state.jobs->Start(env, call); });
}

const Topic& ReadTopic(const Napi::Value& name) {
  const Topic* topic = name.IsString() ? FindTopic(name.As<Napi::String>().Utf8Value()) : nullptr;
  if (!topic) throw ShapeError("expected the name of a topic");
  return *topic;
}

// (registers, makeError)
Napi::Value Connect(const Napi::CallbackInfo& info, State& state) {
  const TypedArray registers = ReadTypedArray(info.Env(), info[0], "registers", true);
  if (registers.element != Element::kFloat64 || registers.length < kRegisterCount ||
      !info[1].IsFunction()) {
    throw ShapeError("expected the registers and a function");
  }
  if (state.registers) throw ShapeError("connect may be called only once");
  state.registers_array = Napi::Persistent(info[0].As<Napi::Object>());
  state.registers = static_cast<double*>(registers.data);
  state.make_error = Napi::Persistent(info[1].As<Napi::Function>());
  return info.Env().Undefined();
}

// (topic)
Napi::Value Operations(const Napi::CallbackInfo& info, State& state) {
  const Napi::Env env = info.Env();
  if (!state.registers) throw ShapeError("connect must be called first");
  const Topic& topic = ReadTopic(info[0]);
  Napi::Array list = Napi::Array::New(env);
  for (const Operation& operation : topic.operations) {
    state.operations.push_back({state, topic, operation, ScalarCall(operation)});
    Napi::Object entry = Napi::Object::New(env);
    entry["signature"] = Describe(operation);
    const std::pair<const char*, napi_callback> forms[] = {
        {"scalar", CallScalar}, {"run", CallBatch}, {"start", StartBatch}};
    for (const auto& [name, callback] : forms) {
      napi_value function = nullptr;
      napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, &state.operations.back(),
                           &function);
      entry.Set(name, function);
    }
    list.Set(list.Length(), entry);
  }
  return list;
}

// (topic, ...numbers, strings and Float64Arrays)
Napi::Value MakeModel(const Napi::CallbackInfo& info, State& state) {
  const Topic& topic = ReadTopic(info[0]);
  if (!topic.make_model) throw ShapeError(std::string(topic.name) + " has no model");
  std::vector<Arguments::Value> values;
  for (size_t i = 1; i < info.Length(); ++i) {
    if (info[i].IsNumber()) {
      values.emplace_back(info[i].As<Napi::Number>().DoubleValue());
    } else if (info[i].IsString()) {
      values.emplace_back(info[i].As<Napi::String>().Utf8Value());
    } else {
      const TypedArray array = ReadTypedArray(info.Env(), info[i], "an argument", false);
      if (array.element != Element::kFloat64) throw ShapeError("expected a Float64Array");
      const auto* numbers = static_cast<const double*>(array.data);
      values.emplace_back(std::vector<double>(numbers, numbers + array.length));
    }
  }
  Arguments arguments(std::move(values));
  auto* handle = new ModelHandle{&topic, topic.make_model(arguments)};
  state.models->insert(handle);
  return Napi::External<ModelHandle>::New(info.Env(), handle,
                                          [models = state.models](Napi::Env, ModelHandle* dead) {
                                            models->erase(dead);
                                            delete dead;
                                          });
}

Napi::Object Initialize(Napi::Env env, Napi::Object exports) {
  // The choice is for the whole process, so the first load makes it.
  static const char* const simd = ChooseInstructionSet(std::getenv("GEOGRAPHICLIB_SIMD"));
  // A test runner or a bundle may load the addon twice in one thread, so this is not instance data.
  State* const state = new State;
  env.AddCleanupHook([](State* closing) { delete closing; }, state);
  state->jobs = std::make_unique<Jobs>(env, *state);

  const auto add = [&](const char* name, Napi::Value (*entry)(const Napi::CallbackInfo&, State&)) {
    exports[name] = Napi::Function::New(env, [state, entry](const Napi::CallbackInfo& info) {
      return Napi::Value(info.Env(),
                         Guard(info.Env(), *state, [&] { return entry(info, *state); }));
    });
  };
  add("connect", Connect);
  add("operations", Operations);
  add("model", MakeModel);
  exports["geographiclib"] = GEOGRAPHICLIB_VERSION_STRING;
  if (simd) exports["simd"] = simd;
  return exports;
}

}  // namespace
}  // namespace gn

NAPI_MODULE_INIT() { return Napi::RegisterModule(env, exports, gn::Initialize); }
