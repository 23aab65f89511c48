#include "binding/errors.h"

#include <GeographicLib/Constants.hpp>

namespace gn {

Napi::Value ToJavaScriptError(Napi::Env env, const State& state, std::exception_ptr exception) {
  const auto geographic = [&](Status status, const std::string& message) -> Napi::Value {
    if (state.make_error.IsEmpty()) return Napi::Error::New(env, message).Value();
    try {
      return state.make_error.Call(
          {Napi::Number::New(env, static_cast<int>(status)), Napi::String::New(env, message)});
    } catch (const Napi::Error& error) {
      return error.Value();
    }
  };
  try {
    std::rethrow_exception(exception);
  } catch (const Fault& fault) {
    return geographic(fault.status, fault.message);
  } catch (const GeographicLib::GeographicErr& error) {
    return geographic(Status::kOutOfRange, error.what());
  } catch (const std::bad_alloc&) {
    return geographic(Status::kOutOfMemory, "there is not enough memory");
  } catch (const ShapeError& error) {
    return Napi::TypeError::New(env, error.what()).Value();
  } catch (const Napi::Error& error) {
    return error.Value();
  } catch (const std::exception& error) {
    return Napi::Error::New(env, error.what()).Value();
  }
}

}  // namespace gn
