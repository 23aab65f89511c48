#include "text/writer.h"

#include <GeographicLib/Math.hpp>
#include <cmath>

namespace gn {

RoundedAngle::RoundedAngle(double size, int last, int digits) {
  constexpr int64_t kPerDegree[] = {1, 60, 3600};
  const auto whole = static_cast<int64_t>(size);
  const double part = (size - static_cast<double>(whole)) * static_cast<double>(kPerDegree[last]);
  const double scale = kPowersOfTen[digits], scaled = part * scale;
  auto units = static_cast<int64_t>(scaled);
  const double rest = scaled - static_cast<double>(units);
  if (rest == 0.5) {
    // As printf rounds: by the exact product, and to even if that too is a tie.
    const double lost = std::fma(part, scale, -scaled);
    units += lost != 0 ? lost > 0 : (last == 0 && digits == 0 ? whole : units) % 2;
  } else {
    units += rest > 0.5;
  }
  const auto per_unit = static_cast<int64_t>(scale);
  auto count = static_cast<uint32_t>(units / per_unit);
  decimals = units % per_unit;
  for (int place = last; place > 0; --place, count /= 60) fields[place] = count % 60;
  fields[0] = whole + count;
}

void Writer::PutWhole(uint64_t value, int least_digits) {
  if (value < 100 && least_digits <= 2) {
    *end_ = static_cast<char>('0' + value / 10);
    end_ += value >= 10 || least_digits == 2;
    *end_++ = static_cast<char>('0' + value % 10);
    return;
  }
  int digits = least_digits;
  while (digits < 16 && static_cast<double>(value) >= kPowersOfTen[digits]) ++digits;
  end_ = WriteDigits(end_, value, digits);
}

void Writer::PutDecimals(uint64_t decimals, int digits) {
  if (digits == 0) return;
  *end_++ = '.';
  end_ = WriteDigits(end_, decimals, digits);
}

void Writer::PutFixed(double value, int digits) {
  const RoundedAngle rounded(std::abs(value), 0, digits);
  if (value < 0 && (rounded.fields[0] || rounded.decimals)) Put("-");
  PutWhole(rounded.fields[0]);
  PutDecimals(rounded.decimals, digits);
}

void Writer::PutAngle(double degrees, AngleKind kind, int last, int digits, AngleStyle style) {
  if (kind >= AngleKind::kLon && std::abs(degrees) > 180)
    degrees = GeographicLib::Math::AngNormalize(degrees);
  if (kind == AngleKind::kAzimuth) degrees += degrees < 0 ? 360 : 0;
  const bool negative = std::signbit(degrees), typographic = style == AngleStyle::kTypographic;
  RoundedAngle rounded(std::abs(degrees), last, digits);
  if (kind == AngleKind::kAzimuth && rounded.fields[0] == 360) rounded.fields[0] = 0;

  if (negative && kind == AngleKind::kPlain) Put("-");
  const int degree_digits = kind == AngleKind::kPlain ? 1 : kind == AngleKind::kLat ? 2 : 3;
  for (int place = 0; place <= last; ++place) {
    PutWhole(rounded.fields[place], typographic ? 1 : place == 0 ? degree_digits : 2);
    if (place == last) PutDecimals(rounded.decimals, digits);
    if (typographic) {
      place == 0 ? Put("° ") : place == 1 ? Put("′ ") : Put("″ ");
    } else if (style == AngleStyle::kColon ? place < last : last > 0) {
      *end_++ = style == AngleStyle::kColon ? ':' : "d'\""[place];
    }
  }
  if (kind == AngleKind::kLat || kind == AngleKind::kLon) {
    *end_++ = (kind == AngleKind::kLat ? "NS" : "EW")[negative];
  } else if (typographic) {
    --end_;
  }
}

}  // namespace gn
