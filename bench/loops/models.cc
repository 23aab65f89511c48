// The benchmark runs from the project's root.
#include <GeographicLib/Geoid.hpp>
#include <GeographicLib/GravityModel.hpp>
#include <GeographicLib/MagneticModel.hpp>
#include <memory>

#include "loop.h"

namespace {

using namespace GeographicLib;

Prepare GeoidLoop(bool cubic) {
  return [cubic](const Columns& c) {
    const auto geoid = std::make_shared<Geoid>("egm96-15", "data/geoids", cubic, true);
    return EachRow(c, [&c, geoid](size_t i) { return (*geoid)(c[0][i], c[1][i]); });
  };
}

const Loop kCubic("geoid.cubic", GeoidLoop(true)), kBilinear("geoid.bilinear", GeoidLoop(false));

const Loop kMagnetic("magnetic.field", [](const Columns& c) {
  return EachRow(c, [&c, model = std::make_shared<MagneticModel>("wmm2025", "data/magnetic")](
                        size_t i) {
    double east, north, up, horizontal, total, declination, inclination;
    (*model)(2026.5, c[0][i], c[1][i], c[2][i], east, north, up);
    MagneticModel::FieldComponents(east, north, up, horizontal, total, declination, inclination);
    return declination;
  });
});

const Loop kGravity("gravity.gravity", [](const Columns& c) {
  return EachRow(
      c, [&c, model = std::make_shared<GravityModel>("egm96", "../shared/data/gravity")](size_t i) {
        double east, north, up;
        model->Gravity(c[0][i], c[1][i], c[2][i], east, north, up);
        return up;
      });
});

}  // namespace
