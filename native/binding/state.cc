#include "binding/state.h"

#include "binding/jobs.h"

namespace gn {

State::State() = default;
State::~State() = default;

const ModelHandle* State::FindModel(napi_env env, napi_value value, const Topic& topic) const {
  if (!topic.make_model) return nullptr;
  void* data = nullptr;
  napi_get_value_external(env, value, &data);
  const auto* handle = static_cast<const ModelHandle*>(data);
  if (!models->count(data) || handle->topic != &topic) {
    throw ShapeError(std::string("expected a model of ") + topic.name);
  }
  return handle;
}

}  // namespace gn
