#include <GeographicLib/DMS.hpp>

#include "loop.h"

namespace {

using GeographicLib::DMS;

std::string Encode(double lat) { return DMS::Encode(lat, DMS::SECOND, 2, DMS::LATITUDE); }

const Loop kFormat("dms.format", [](const Columns& c) {
  return EachRow(c, [&c](size_t i) { return Encode(c[0][i]).back(); });
});

const Loop kParse("dms.parse", [](const Columns& c) {
  std::vector<std::string> text;
  for (const double lat : c[0]) text.push_back(Encode(lat));
  return EachRow(c, [text](size_t i) {
    DMS::flag kind;
    return DMS::Decode(text[i], kind);
  });
});

}  // namespace
