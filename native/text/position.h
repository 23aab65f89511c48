// Reads a position in any notation.
#pragma once

#include <limits>

#include "text/scanner.h"

namespace gn {

// In the order of kNotationNames.
enum class Notation {
  kAuto,
  kDecimal,
  kDms,
  kUtm,
  kMgrs,
  kNmea,
  kAviation,
  kIso6709,
  kGeo,
  kWkt,
  kGeohash,
  kGars,
  kGeoref
};

constexpr const char* kNotationNames =
    "auto decimal dms utm mgrs nmea aviation iso6709 geo wkt geohash gars georef";

enum class UtmLetter { kAuto, kBand, kHemisphere };

struct ReadingOptions {
  bool lon_first;
  Notation notation;
  UtmLetter utm_letter;
};

struct Reading {
  double lat = std::numeric_limits<double>::quiet_NaN(), lon = lat, height = lat;
  Notation notation = Notation::kAuto;
};

// Throws a Fault unless the text has exactly one meaning.
Reading ReadPosition(std::string_view text, const ReadingOptions& options);

// One reader for each notation. It sets `reading.notation` if the text is of its kind, and only
// then does its problem count.
using Reader = Problem(Scanner, const ReadingOptions&, Reading&);
Reader ReadGeoUri, ReadWkt, ReadIso6709, ReadPacked, ReadNmeaSentence, ReadUtm, ReadPair;

// Whether the text is one angle, and so not a position.
bool IsOneAngle(Scanner scanner);

}  // namespace gn
