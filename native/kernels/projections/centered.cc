// The gnomonic and Cassini-Soldner projections, with the symbols of geodesic-inl.h.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/projections/centered.cc"
#include <hwy/foreach_target.h>

#include "kernels/dispatch.h"
#include "kernels/geodesic/geodesic_inverse-inl.h"
#include "kernels/projections/centered.h"
#include "kernels/projections/frame-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gn::HWY_NAMESPACE {
namespace {

struct Centre {
  HWY_INLINE Centre(const Block& block, const Rows& rows, const AzimuthalConstants& k)
      : lat(block.Given(kCenteredIn.lat0) ? rows.In(kCenteredIn.lat0) : k.lat0),
        lon(block.Given(kCenteredIn.lon0) ? rows.In(kCenteredIn.lon0) : k.frame.lon0) {}

  HWY_INLINE Mask Valid() const { return (Abs(lat) <= 90) & (Abs(lon) <= kMaxAngle); }

  Real lat, lon;
};

// The arc of a meridian from beta1 to beta2, either of which may be past the pole.
HWY_INLINE Arc MeridianArc(Angle beta1, Angle beta2) {
  const Angle sigma = beta2 - beta1;
  return {{beta1.sin, beta1.cos}, {beta2.sin, beta2.cos}, 0, 1, sigma, Radians(sigma)};
}

HWY_INLINE Real Length(const GeodesicSeries& k, const Arc& arc) {
  return k.b * arc.radians + k.b * Integrate(arc).Sum(k.distance);
}

HWY_INLINE Jacobi JacobiOf(const GeodesicSeries& k, const Geodesic& g) {
  return SolveJacobi(k, g.arc, g.moments, g.parallel1.stretch, g.parallel2.stretch);
}

// Ends a reverse projection, whose last geodesic starts on the central meridian.
HWY_INLINE void OutArrival(const Block& block, const Rows& rows, const GeodesicSeries& k,
                           const Centre& centre, const Arrival& end) {
  rows.Out(kPairOut.first, end.lat);
  rows.Out(kPairOut.second, AddAngles(centre.lon, end.lon12));
  if (WantsDistortion(block))
    OutDistortion(rows, {Degrees(end.geodesic.alpha2), JacobiOf(k, end.geodesic).scale12});
}

// A point's direction from the centre, the geodesic's direction there, and m12 and M12.
struct Sight {
  Angle alpha1, alpha2;
  Real m12, scale12;
};

// From a pole, every geodesic is a meridian. `pole` is 1 or -1.
HWY_INLINE Sight SightFromPole(const GeodesicSeries& k, Real pole, Real lat, Real lon12) {
  const Parallel at = Reduce(k, lat * pole);
  const Arc arc = MeridianArc({1, 0}, {at.beta.sin, -at.beta.cos});
  const Jacobi jacobi = SolveJacobi(k, arc, Integrate(arc), Stretch(k, 1), at.stretch);
  const Angle lambda = SinCosDegrees(lon12);
  return {{lambda.sin, -pole * lambda.cos},
          {TimesSign(0, lon12), -pole},
          jacobi.reduced_length,
          jacobi.scale12};
}

// The arc at whose end m12 / M12 = rho. The angle whose tangent is that over a grows almost evenly
// with the distance, at the rate a / (a^2 M12^2 + m12^2), so two steps of Newton's reach round-off.
HWY_INLINE Arc ArcOfRadius(const GeodesicSeries& k, const Ray& ray, Real rho) {
  const Real tangent = rho * (1 / k.a), cos = 1 / Sqrt(1 + tangent * tangent);
  const Angle start = {tangent * cos, cos};
  const Real radians = Atan2(rho, k.a);
  Arc arc = ray.Follow(start, radians);
  Real shift = 0;
  HWY_UNROLL(2)
  for (int step = 0; step < 2; ++step) {
    const Real stretch = Stretch(k, arc.p2.u);
    const Jacobi jacobi = SolveJacobi(k, arc, Integrate(arc), ray.parallel.stretch, stretch);
    const Angle reached = {jacobi.reduced_length * (1 / k.a), jacobi.scale12};
    const Angle miss = reached - start;
    shift = shift - miss.sin * (Square(reached.sin) + Square(reached.cos)) /
                        (miss.cos * (1 - k.f) * (1 + stretch));
    arc = ray.Follow(Nudge(start, shift), radians + shift);
  }
  return arc;
}

// The geodesic that leaves the central meridian due east, from the foot of the perpendicular.
HWY_INLINE Arc Perpendicular(Angle foot, Angle sigma, Real radians) {
  return {{foot.sin, 0}, {foot.sin * sigma.cos, -foot.sin * sigma.sin},
          foot.cos,      Square(foot.sin),
          sigma,         radians};
}

// Nearer than this to where all the perpendiculars meet, the library takes over.
constexpr double kLeastCosSigma = 0.05;

// The perpendicular to a point, by Newton's method on its longitude omega on the auxiliary sphere.
// There the two make a right triangle with the pole, and d lambda / d omega is
// (1 - f) (w + J12 tan sigma). The last step is small enough to be carried to first order.
HWY_INLINE Arc PerpendicularTo(const GeodesicSeries& k, const Parallel& at, Angle lambda,
                               Mask& good) {
  constexpr int kMaxRounds = 5;
  const Angle beta = at.beta;
  Real shift = k.f * Square(beta.cos) * lambda.sin * lambda.cos;  // omega - lambda
  for (int round = 0;; ++round) {
    const Angle omega = Nudge(lambda, shift);
    const Real along = beta.cos * omega.cos;
    const Angle sigma = {beta.cos * omega.sin, Sqrt(Square(beta.sin) + Square(along))};
    const Real secant = 1 / sigma.cos, tangent = sigma.sin * secant;
    const Angle foot = {beta.sin * secant, along * secant};
    const Arc arc = Perpendicular(foot, sigma, Radians(sigma));
    const Moments moments = Integrate(arc);
    const Real step = (LongitudeLag(k, arc, moments) - shift) /
                      ((1 - k.f) * (1 + at.stretch + moments.Sum(k.jacobi) * tangent));
    good = good & (sigma.cos > kLeastCosSigma);
    // A lane that is close keeps its shift, so further rounds give it the same bits.
    const Mask busy = good & (Abs(step) > 4e-9 * sigma.cos);
    if (!Any(busy) || round == kMaxRounds) {
      good = good & ~busy;
      const Real rise = foot.sin * tangent * step, run = foot.cos * step;
      return Perpendicular(foot + Angle{rise, 1}, sigma + Angle{run, 1}, arc.radians + run);
    }
    shift = If(busy, shift + step, shift);
  }
}

}  // namespace

// Karney's equation 49: the radius on the map is m12 / M12.
void GnomonicForward(Block& block) {
  const auto& k = block.Parameters<AzimuthalConstants>();
  ForEachStep(block, [&](const Rows& rows) GN_STEP {
    const Centre centre(block, rows, k);
    const Real lat = rows.In(kCenteredIn.first), lon = rows.In(kCenteredIn.second);
    const Inverse inverse = SolveInverse(k.series, centre.lat, centre.lon, lat, lon);
    const Geodesic& g = inverse.geodesic;
    const Jacobi jacobi = JacobiOf(k.series, g);
    const Real norm = 1 / g.arc.sigma.sin;
    Sight sight = {{g.alpha1.sin * norm, g.alpha1.cos * norm},
                   g.alpha2,
                   jacobi.reduced_length,
                   jacobi.scale12};
    Mask good = inverse.good;
    if (const Mask polar = Abs(centre.lat) == 90; Any(polar)) {
      const Real lon12 = AngleBetween(centre.lon, lon);
      const Sight own = SightFromPole(k.series, TimesSign(1, centre.lat), lat, lon12);
      sight = {If(polar, own.alpha1, sight.alpha1), If(polar, own.alpha2, sight.alpha2),
               If(polar, own.m12, sight.m12), If(polar, own.scale12, sight.scale12)};
      good = good | (polar & centre.Valid() & (Abs(lat) < 90) & (Abs(lon) <= kMaxAngle));
    }
    const Real rho = sight.m12 / sight.scale12;
    OutPoint(rows, k.frame, {rho * sight.alpha1.sin, rho * sight.alpha1.cos});
    if (WantsDistortion(block)) OutDistortion(rows, {Degrees(sight.alpha2), sight.scale12});
    rows.Accept(good & (sight.scale12 > 1e-4));
  });
}

void GnomonicReverse(Block& block) {
  const auto& k = block.Parameters<AzimuthalConstants>();
  ForEachStep(block, [&](const Rows& rows) GN_STEP {
    const Centre centre(block, rows, k);
    const auto [x, y] = InPoint(rows, k.frame);
    const Real rho = Sqrt(x * x + y * y);
    const Ray ray = {Reduce(k.series, centre.lat), {x / rho, y / rho}};
    Mask good;
    OutArrival(block, rows, k.series, centre,
               Arrive(k.series, ray, ArcOfRadius(k.series, ray, rho), good));
    rows.Accept(good & centre.Valid() & (rho > k.series.a * 1e-9) & (rho < k.series.a * 1e4));
  });
}

// x is the length of the perpendicular, and y that of the meridian from the centre to its foot.
void CassiniForward(Block& block) {
  const auto& k = block.Parameters<AzimuthalConstants>();
  ForEachStep(block, [&](const Rows& rows) GN_STEP {
    const Centre centre(block, rows, k);
    const Real lat = rows.In(kCenteredIn.first), lon = rows.In(kCenteredIn.second);
    const Real offset = AngleBetween(centre.lon, lon);
    // The library keeps its own bits at the centre, and chooses the azimuth's sign on a meridian.
    const Mask special = ((offset == 0) & (lat == centre.lat)) | (Abs(offset) == 90);
    Mask good =
        centre.Valid() & (Abs(lat) < 90) & (Abs(lon) <= kMaxAngle) & (Abs(offset) < 180) & ~special;
    const Parallel at = Reduce(k.series, lat);
    const Arc across = PerpendicularTo(k.series, at, SinCosOffset(offset), good);
    const Arc along =
        MeridianArc(Reduce(k.series, centre.lat).beta, {across.p1.u, across.sin_alpha0});
    OutPoint(rows, k.frame, {Length(k.series, across), Length(k.series, along)});
    if (WantsDistortion(block)) {
      const Jacobi jacobi = SolveJacobi(k.series, across, Integrate(across),
                                        Stretch(k.series, across.p1.u), at.stretch);
      OutDistortion(rows, {Atan2Degrees(across.sin_alpha0, across.p2.v), jacobi.scale12});
    }
    // The map's two ends meet opposite the centre.
    rows.Accept(good & (Abs(along.radians) < kPi - 1e-9));
  });
}

void CassiniReverse(Block& block) {
  const auto& k = block.Parameters<AzimuthalConstants>();
  ForEachStep(block, [&](const Rows& rows) GN_STEP {
    const Centre centre(block, rows, k);
    const auto [x, y] = InPoint(rows, k.frame);
    // Past a pole the foot's cosine is negative, which turns the perpendicular round as it should.
    const ArcEnd foot = ArcOfLength(k.series, {Reduce(k.series, centre.lat), {0, 1}}, y).p2;
    const Ray ray = {{{foot.u, foot.v}, Stretch(k.series, foot.u)}, {1, 0}};
    const Arc across = ArcOfLength(k.series, ray, x);
    Mask good;
    OutArrival(block, rows, k.series, centre, Arrive(k.series, ray, across, good));
    rows.Accept(good & centre.Valid() & (Abs(x) < k.series.b * 1.52) &
                (Abs(y) < k.series.b * 3.14) & (Abs(x) + Abs(y) > 0));
  });
}

}  // namespace gn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gn {
GN_EXPORT_KERNEL(GnomonicForward)
GN_EXPORT_KERNEL(GnomonicReverse)
GN_EXPORT_KERNEL(CassiniForward)
GN_EXPORT_KERNEL(CassiniReverse)
}  // namespace gn
#endif
