// Writes angles and numbers into a fixed buffer.
#pragma once

#include <string_view>

#include "text/angle.h"

namespace gn {

// In the order of the option `style`.
enum class AngleStyle { kTypographic, kGeographicLib, kColon };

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
  std::string_view text() const { return {buffer_, static_cast<size_t>(end_ - buffer_)}; }

  void Put(std::string_view text) { end_ += text.copy(end_, text.size()); }
  void PutWhole(uint64_t value, int least_digits = 1);
  // A value that rounds to zero has no sign.
  void PutFixed(double value, int digits);
  void PutAngle(double degrees, AngleKind kind, int last, int digits, AngleStyle style);

 private:
  void PutDecimals(uint64_t decimals, int digits);

  char buffer_[128];
  char* end_ = buffer_;
};

}  // namespace gn
