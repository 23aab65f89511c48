#include <GeographicLib/Geodesic.hpp>
#include <GeographicLib/PolygonArea.hpp>

#include "loop.h"

#ifdef HAVE_PROJ
#include <geodesic.h>
#endif

namespace {

using namespace GeographicLib;

const Loop kInverse("geodesic.inverse", [](const Columns& c) {
  return EachRow(c, [&c](size_t i) {
    double distance, azimuth1, azimuth2;
    Geodesic::WGS84().Inverse(c[0][i], c[1][i], c[2][i], c[3][i], distance, azimuth1, azimuth2);
    return distance;
  });
});

const Loop kDirect("geodesic.direct", [](const Columns& c) {
  return EachRow(c, [&c](size_t i) {
    double lat, lon, azimuth;
    Geodesic::WGS84().Direct(c[0][i], c[1][i], c[2][i], c[3][i], lat, lon, azimuth);
    return lat;
  });
});

// The third column is 1 at the last vertex of each ring.
const Loop kPolygon("geodesic.polygon", [](const Columns& c) {
  return EachRow(c, [&c, polygon = PolygonArea(Geodesic::WGS84())](size_t i) mutable {
    double perimeter, area = 0;
    polygon.AddPoint(c[0][i], c[1][i]);
    if (c[2][i] == 1) {
      polygon.Compute(false, true, perimeter, area);
      polygon.Clear();
    }
    return area;
  });
});

#ifdef HAVE_PROJ
const Loop kProjInverse("proj.geodesic.inverse", [](const Columns& c) {
  geod_geodesic wgs84;
  geod_init(&wgs84, Constants::WGS84_a(), Constants::WGS84_f());
  return EachRow(c, [&c, wgs84](size_t i) {
    double distance, azimuth1, azimuth2;
    geod_inverse(&wgs84, c[0][i], c[1][i], c[2][i], c[3][i], &distance, &azimuth1, &azimuth2);
    return distance;
  });
});
#endif

}  // namespace
