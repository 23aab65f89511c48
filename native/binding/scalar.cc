#include "binding/scalar.h"

#include "binding/errors.h"
#include "binding/evaluate.h"

namespace gn {
namespace {

Slots ReadSlots(double value) {
  return value >= 0 && value < 0x1p32 ? static_cast<Slots>(value) : 0;
}

// A string argument as UTF-8, on the stack if it is short.
class Utf8 {
 public:
  void Read(napi_env env, napi_value value) {
    size_t size;
    if (napi_get_value_string_utf8(env, value, short_, sizeof short_, &size) != napi_ok) {
      throw ShapeError("expected a string");
    }
    view = {short_, size};
    // A character of up to four bytes, and a terminator, may not have fitted.
    if (size + 5 > sizeof short_) view = long_ = Napi::String(env, value).Utf8Value();
  }

  std::string_view view;

 private:
  char short_[128];
  std::string long_;
};

napi_value ToString(napi_env env, const TextCell& cell) {
  char bits = 0;
  for (size_t i = 0; i < cell.size; ++i) bits |= cell.bytes[i];
  napi_value string = nullptr;
  (bits & 0x80 ? napi_create_string_utf8 : napi_create_string_latin1)(env, cell.bytes, cell.size,
                                                                      &string);
  return string;
}

napi_value EvaluateRegisters(napi_env env, const BoundOperation& bound,
                             const napi_value* arguments) {
  const Operation& operation = bound.operation;
  double* const registers = bound.state.registers;
  const ModelHandle* handle = bound.state.FindModel(env, arguments[0], bound.topic);

  Block block;
  block.rows = 1;
  block.constant = ~Slots{0};
  block.given = ReadSlots(registers[kGivenRegister]);
  block.wanted = ReadSlots(registers[kWantedRegister]);
  Utf8 text;
  block.text = &text.view;
  const double* input = registers + kFirstInputRegister;
  size_t slot = 0;
  for (const Field& field : operation.inputs) {
    if (field.role == Role::kAlways) block.given |= Bit(slot);
    if (field.kind == Kind::kText) text.Read(env, arguments[1]);
    block.in[slot] = block.Given(slot) ? input + slot : &field.fallback;
    ++slot;
  }

  TextCell cells[kMaxOutputs];
  size_t text_count = 0, last_text = 0;
  slot = 0;
  for (const Field& field : operation.outputs) {
    if (!block.Wants(slot)) {
      block.out[slot] = nullptr;
    } else if (field.kind == Kind::kText) {
      block.out[last_text = slot] = cells + slot;
      ++text_count;
    } else {
      block.out[slot] = registers + kFirstOutputRegister + slot * kStepRows;
    }
    ++slot;
  }

  const Task task{&operation, handle ? handle->model.get() : nullptr,
                  registers[kFastRegister] != 0};
  Evaluate(task, block, [](size_t, Fault& fault) -> bool { throw std::move(fault); });

  if (text_count == 0) return nullptr;
  if (text_count == 1) return ToString(env, cells[last_text]);
  Napi::Array strings = Napi::Array::New(env);
  for (uint32_t i = 0; i <= last_text; ++i) {
    if (block.out[i] == cells + i) strings.Set(i, ToString(env, cells[i]));
  }
  return strings;
}

}  // namespace

napi_value CallScalar(napi_env env, napi_callback_info info) {
  napi_value arguments[2];
  size_t count = 2;
  void* data;
  napi_get_cb_info(env, info, &count, arguments, nullptr, &data);
  const auto& bound = *static_cast<const BoundOperation*>(data);
  return Guard(env, bound.state, [&] { return EvaluateRegisters(env, bound, arguments); });
}

}  // namespace gn
