// Coordinates and geodesics on a triaxial ellipsoid.
#include "core/operation.h"
#include "ops/fields/axes.h"
#include "ops/fields/curves.h"
#include "triaxial/geodesics.h"

namespace gn {
namespace {

using GeographicLib::Math;
using namespace triaxial;

struct Body : Model {
  explicit Body(Arguments& arguments) : Body(TakeAxes(arguments)) {}
  explicit Body(Axes axes) : a(axes.a), surface(axes.a, axes.b, axes.c) {
    if (axes.c < a / 1e6) Refuse(Status::kOutOfRange, "c", "at least a millionth of a", axes.c);
  }

  const double a;
  const Surface surface;
};

constexpr Field kBeta1 = Latitude("beta1"), kOmega1 = Number("omega1");
constexpr Field kBeta2 = Latitude("beta2"), kOmega2 = Number("omega2");

struct StartInputs : Inputs {
  InSlot beta1 = Add(kBeta1), omega1 = Add(kOmega1);
};
constexpr struct : StartInputs {
  InSlot beta2 = Add(kBeta2), omega2 = Add(kOmega2);
} kInverseIn;
constexpr struct : Outputs {
  OutSlot distance = Add(kDistance), azimuth1 = Add(kAzimuth1), azimuth2 = Add(kAzimuth2);
} kInverseOut;

void Inverse(const Row& row) {
  const auto& in = kInverseIn;
  const auto& out = kInverseOut;
  const Body& body = row.model<Body>();
  const Degrees from{row[in.beta1], row[in.omega1]}, to{row[in.beta2], row[in.omega2]};
  const Path path = ShortestPath(body.surface, from, to);
  const auto azimuth = [&](const Degrees& at, const Vector& heading) {
    return body.surface.Azimuth(Place::FromDegrees(at.lat, at.lon), heading).Degrees();
  };
  row.Set(out.distance, body.a * path.distance);
  if (row.Wants(out.azimuth1)) row.Set(out.azimuth1, azimuth(from, path.heading1));
  if (row.Wants(out.azimuth2)) row.Set(out.azimuth2, azimuth(to, path.heading2));
}

struct RayInputs : StartInputs {
  InSlot azimuth1 = Add(kAzimuth1);
};
constexpr RayInputs kRayIn;
constexpr struct : RayInputs {
  InSlot distance = Add(kDistance);
} kDirectIn;
constexpr struct : RayInputs {
  InSlot length = Add(Number("length")), fraction = Add(Number("fraction"));
} kFractionIn;
constexpr struct : Outputs {
  OutSlot beta2 = Add(kBeta2), omega2 = Add(kOmega2), azimuth2 = Add(kAzimuth2);
} kDirectOut;

void Go(const Row& row, double distance) {
  const auto& out = kDirectOut;
  const Body& body = row.model<Body>();
  const Surface& surface = body.surface;
  const double beta1 = row[kRayIn.beta1], omega1 = row[kRayIn.omega1],
               azimuth1 = row[kRayIn.azimuth1];
  // The work grows with the distance.
  if (!(std::abs(distance) <= 1e4 * body.a))
    Refuse(Status::kOutOfRange, "distance", "at most 10000 times a", distance);
  if (distance == 0) {
    row.Set(out.beta2, beta1);
    row.Set(out.omega2, Math::AngNormalize(omega1));
    row.Set(out.azimuth2, Math::AngNormalize(azimuth1));
    return;
  }
  const Place start = Place::FromDegrees(beta1, omega1);
  const Vector heading = surface.Heading(start, Angle::FromDegrees(azimuth1));
  const auto end =
      Travel(surface, State::Leaving(surface, surface.PointAt(start), heading), distance / body.a);
  if (!end) Refuse(Status::kOutOfRange, "distance", "shorter on so thin an ellipsoid", distance);

  // Near an umbilic, north turns fast. The azimuth is for the coordinates as they are rounded.
  const auto [beta2, omega2] = surface.DegreesOf(Coordinates::kEllipsoidal, end->point);
  row.Set(out.beta2, beta2);
  row.Set(out.omega2, omega2);
  if (row.Wants(out.azimuth2))
    row.Set(out.azimuth2,
            surface.Azimuth(Place::FromDegrees(beta2, omega2), end->Heading(surface)).Degrees());
}

void Direct(const Row& row) { Go(row, row[kDirectIn.distance]); }

void Fraction(const Row& row) { Go(row, row[kFractionIn.length] * row[kFractionIn.fraction]); }

// In the order of Coordinates.
constexpr char kKinds[] = "ellipsoidal geographic geocentric parametric";
constexpr Field Extent(const char* name) { return Number(name, -1e100, 1e100); }

Coordinates KindOf(double choice) { return static_cast<Coordinates>(static_cast<int>(choice)); }

constexpr struct : LatLonInputs {
  InSlot from = Add(Choice("from", kKinds)), to = Add(Choice("to", kKinds));
} kConvertIn;
constexpr LatLonOutputs kConvertOut;

void Convert(const Row& row) {
  const auto& in = kConvertIn;
  const Surface& surface = row.model<Body>().surface;
  const Coordinates from = KindOf(row[in.from]), to = KindOf(row[in.to]);
  const Degrees given{row[in.lat], Math::AngNormalize(row[in.lon])};
  const auto [lat, lon] = from == to ? given : surface.DegreesOf(to, surface.PointAt(from, given));
  row.Set(kConvertOut.lat, lat);
  row.Set(kConvertOut.lon, lon);
}

constexpr struct : LatLonInputs {
  InSlot height = Add(Extent("height")), from = Add(Choice("from", kKinds));
} kRaiseIn;
constexpr struct : XyOutputs {
  OutSlot z = Add(Number("z"));
} kRaiseOut;

void ToCartesian(const Row& row) {
  const auto& in = kRaiseIn;
  const Body& body = row.model<Body>();
  const Vector point = body.surface.PointAt(KindOf(row[in.from]), {row[in.lat], row[in.lon]});
  const auto [x, y, z] = body.a * body.surface.Raise({point, row[in.height] / body.a});
  row.Set(kRaiseOut.x, x + 0.0);
  row.Set(kRaiseOut.y, y + 0.0);
  row.Set(kRaiseOut.z, z + 0.0);
}

constexpr struct : Inputs {
  InSlot x = Add(Extent("x")), y = Add(Extent("y")), z = Add(Extent("z")),
         to = Add(Choice("to", kKinds));
} kDropIn;
constexpr struct : LatLonOutputs {
  OutSlot height = Add(kHeight);
} kDropOut;

void FromCartesian(const Row& row) {
  const auto& in = kDropIn;
  const Body& body = row.model<Body>();
  const auto [point, height] =
      body.surface.Drop({row[in.x] / body.a, row[in.y] / body.a, row[in.z] / body.a});
  const auto [lat, lon] = body.surface.DegreesOf(KindOf(row[in.to]), point);
  row.Set(kDropOut.lat, lat);
  row.Set(kDropOut.lon, lon);
  row.Set(kDropOut.height, body.a * height);
}

const Registration kTriaxial({
    "triaxial",
    {
        {"inverse", kInverseIn, kInverseOut, Inverse, BlockRows::kSlow},
        {"direct", kDirectIn, kDirectOut, Direct, BlockRows::kSlow},
        {"_fraction", kFractionIn, kDirectOut, Fraction, BlockRows::kSlow},
        {"convert", kConvertIn, kConvertOut, Convert},
        {"toCartesian", kRaiseIn, kRaiseOut, ToCartesian},
        {"fromCartesian", kDropIn, kDropOut, FromCartesian},
    },
    Make<Body>,
});

}  // namespace
}  // namespace gn
