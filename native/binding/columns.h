// Checks the arguments of a batch call. None of this runs JavaScript, so no buffer can be detached
// between its check and its use.
#pragma once

#include "binding/batch.h"
#include "binding/state.h"

namespace gn {

struct TypedArray {
  void* data;
  size_t length;
  Element element;
};

// With `shared`, only a view of a SharedArrayBuffer, which can be neither detached nor shrunk.
TypedArray ReadTypedArray(napi_env env, napi_value value, const char* name, bool shared);

// (model, rows, threads, fast, status, two for each input, two for each output). The two are an
// array and its stride, offsets and bytes, or a number (or undefined for none) and anything.
class BatchCall {
 public:
  BatchCall(napi_env env, napi_callback_info info);

  const BoundOperation& bound() const { return *static_cast<BoundOperation*>(data_); }
  const napi_value* begin() const { return values_; }
  const napi_value* end() const { return values_ + count_; }
  const ModelHandle* Model() const;
  Batch Read(bool shared) const;

 private:
  static constexpr size_t kFirstColumn = 5;

  size_t Count(napi_value value, const char* name, double min, double max) const;
  Column ReadColumn(const Field& field, const napi_value* pair, size_t rows, bool shared) const;

  napi_env env_;
  napi_value values_[kFirstColumn + 2 * (kMaxInputs + kMaxOutputs) + 1];
  size_t count_ = std::size(values_);
  void* data_ = nullptr;
};

// { errorCount, row, status, message, items }, or undefined if there is nothing to report.
Napi::Value ToJavaScript(Napi::Env env, const Outcome& outcome);

}  // namespace gn
