// Writes angles and numbers into a buffer.
#pragma once

#include <string_view>

#include "text/angle.h"

namespace gn {

enum class AngleStyle { kTypographic, kGeographicLib, kColon };
constexpr const char* kAngleStyleNames = "typographic geographiclib colon";

// The size of an angle, rounded in its last field with the carry passed up.
struct RoundedAngle {
  // `last` is 0 for degrees, 1 for minutes or 2 for seconds. `size` is below 2^52.
  RoundedAngle(double size, int last, int digits);

  uint64_t fields[3] = {};
  uint64_t decimals;
};

// More would be beyond the precision of a double.
constexpr int MostDigits(int last) { return 15 - 2 * last; }

class Writer {
 public:
  // Room for any position, and for the few bytes that writing digits may spill.
  using Buffer = char[128];

  explicit Writer(char* buffer) : start_(buffer), end_(buffer) {}

  std::string_view text() const { return {start_, static_cast<size_t>(end_ - start_)}; }

  void Put(std::string_view text) { end_ += text.copy(end_, text.size()); }
  void PutWhole(uint64_t value, int least_digits = 1);
  // `value` is below 2^52. One that rounds to zero has no sign.
  void PutFixed(double value, int digits);
  void PutAngle(double degrees, AngleKind kind, int last, int digits, AngleStyle style);

 private:
  char* const start_;
  char* end_;
};

}  // namespace gn
