// The sums run in the direction cosines of the point, as in S. Pines, AIAA Journal 11 (1973), so
// the gradient has no singularity at the poles. Legendre functions come from the scaled forward
// recurrence of S. A. Holmes and W. E. Featherstone, J. Geodesy 76 (2002), and orders are joined by
// Horner's rule.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/models/harmonic.cc"
#include <hwy/foreach_target.h>

#include "kernels/dispatch.h"
#include "kernels/math/space-inl.h"
#include "kernels/models/harmonic.h"
#include "kernels/rows-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gn::HWY_NAMESPACE {
namespace {

HWY_INLINE Complex MultiplyAdd(Complex a, Complex z, Complex c) {
  return {a.re * z.re + (c.re - a.im * z.im), a.re * z.im + (a.im * z.re + c.im)};
}

struct Potential {
  Real value;
  Vector gradient;
};

// The sums over the degrees of one order.
struct Column {
  template <class Coefficient>
  HWY_INLINE void Add(const HarmonicTerm& term, Coefficient of, Real tq, Real q2) {
    const Real c = of(&HarmonicTerm::c), s = of(&HarmonicTerm::s), scaled = p * term.power;
    plain = {p * c + plain.re, p * s + plain.im};
    weighted = {scaled * c + weighted.re, scaled * s + weighted.im};
    below = {p * of(&HarmonicTerm::c_below) + below.re, p * of(&HarmonicTerm::s_below) + below.im};
    const Real next = tq * term.a * p - q2 * previous;
    previous = p;
    p = next;
  }

  Real p, previous = 0;
  Complex plain = {0, 0}, weighted = {0, 0}, below = {0, 0};
};

HWY_INLINE Real Length(Vector v) { return Sqrt(Square(v.x) + (Square(v.y) + Square(v.z))); }

// Sums `series` plus `years` times `rate`.
HWY_INLINE Potential SumAfter(const HarmonicSeries& series, const HarmonicSeries& rate, Real years,
                              const Vector& point) {
  const Real inverse_r = 1 / Length(point);
  const Vector unit = point * inverse_r;
  const Real q = inverse_r * series.radius, tq = unit.z * q, q2 = q * q;
  // The conjugate of q sin theta exp(i lambda), so that each term is the real part of (c + i s)
  // z^m.
  const Complex z = {unit.x * q, -unit.y * q};
  Complex value = {0, 0}, slope = {0, 0}, radial = {0, 0}, polar = {0, 0};
  const HarmonicTerm *term = series.terms, *change = rate.terms;
  for (int m = series.orders - 1; m >= 0; --m) {
    Column column{series.sectoral[m]};
    int n = m;
    for (; m < rate.orders && n <= rate.degree; ++n, ++term, ++change) {
      column.Add(
          *term, [&](auto part) GN_STEP { return years * change->*part + Real(term->*part); }, tq,
          q2);
    }
    for (; n <= series.degree; ++n, ++term)
      column.Add(*term, [&](auto part) GN_STEP { return Real(term->*part); }, tq, q2);
    slope = MultiplyAdd(slope, z, value);
    value = MultiplyAdd(value, z, column.plain);
    radial = MultiplyAdd(radial, z, column.weighted);
    if (m > 0) polar = MultiplyAdd(polar, z, column.below);
  }
  const Vector along = Vector{slope.re, slope.im, polar.re} * q;
  const Real outward = radial.re + (unit.x * along.x + (unit.y * along.y + unit.z * along.z));
  const Real factor = q * (1 / series.scale);
  return {value.re * factor, (along - unit * outward) * Real(factor * inverse_r)};
}

HWY_NOINLINE Potential Sum(const HarmonicSeries& series, const Vector& point) {
  return SumAfter(series, HarmonicSeries{}, 0, point);
}

// A small model at a time that all the rows share. Its terms have the bits that SumAfter gives
// them.
class Snapshot {
 public:
  static constexpr int kMostDegree = 15;

  HWY_INLINE const HarmonicSeries& Of(const MagneticEpoch& epoch, Real years) {
    if (series_.terms) return series_;
    const auto& [start, rate] = epoch;
    const HarmonicTerm *term = start.terms, *change = rate.terms;
    HarmonicTerm* now = terms_;
    for (int m = start.orders - 1; m >= 0; --m) {
      for (int n = m; n <= start.degree; ++n, ++term, ++now) {
        *now = *term;
        if (m >= rate.orders || n > rate.degree) continue;
        HWY_UNROLL(4)
        for (const auto part :
             {&HarmonicTerm::c, &HarmonicTerm::s, &HarmonicTerm::c_below, &HarmonicTerm::s_below})
          now->*part = hn::GetLane((years * change->*part + Real(term->*part)).lo);
        ++change;
      }
    }
    series_ = start;
    series_.terms = terms_;
    return series_;
  }

 private:
  HarmonicSeries series_ = {};
  HarmonicTerm terms_[(kMostDegree + 1) * (kMostDegree + 2) / 2];
};

// A point above the ellipsoid, and its east, north and up.
struct Site {
  Angle phi, lambda;
  Vector place;
  Mask good;

  HWY_INLINE Vector ToLocal(Vector v) const {
    const Real outward = v.x * lambda.cos + v.y * lambda.sin;
    return {v.y * lambda.cos - v.x * lambda.sin, v.z * phi.cos - outward * phi.sin,
            v.z * phi.sin + outward * phi.cos};
  }
};

template <class In>
HWY_INLINE Site InSite(const Rows& rows, const In& in, double a, double e2) {
  const Real lat = rows.In(in.lat), lon = rows.In(in.lon), height = rows.In(in.height);
  const Angle phi = SinCosDegrees(lat), lambda = SinCosDegrees(lon);
  return {phi, lambda, Geocentric(a, e2, phi, lambda, height),
          (Abs(lat) <= 90) & (Abs(lon) <= kMaxAngle) & (height > a * -0.01) & (height < a * 1e3)};
}

HWY_INLINE Mask IsFinite(Vector v) { return Abs(v.x) + Abs(v.y) + Abs(v.z) < 1e300; }

HWY_INLINE void OutVector(const Rows& rows, OutSlot x, OutSlot y, OutSlot z, Vector v) {
  rows.Out(x, v.x);
  rows.Out(y, v.y);
  rows.Out(z, v.z);
}

HWY_INLINE Potential Attraction(const GravityConstants& k, const HarmonicSeries& series,
                                const Vector& place) {
  const Potential sum = Sum(series, place);
  return {sum.value * k.factor, sum.gradient * k.factor};
}

HWY_INLINE Potential WithSpin(const GravityConstants& k, const Potential& p, const Vector& place) {
  const Vector spin = {place.x * k.omega2, place.y * k.omega2, 0};
  return {p.value + 0.5 * (spin.x * place.x + spin.y * place.y), p.gradient + spin};
}

// Gravitation, gravity, and what is left of either without the reference ellipsoid's.
enum class Quantity { kV, kW, kT };

HWY_INLINE Potential PotentialAt(const GravityConstants& k, Quantity quantity,
                                 const Vector& place) {
  const Potential rest = Attraction(k, k.disturbing, place);
  if (quantity == Quantity::kT) {
    const Real inverse_r = 1 / Length(place), central = inverse_r * k.missing_mass;
    return {rest.value - central, rest.gradient + place * Real(central * Square(inverse_r))};
  }
  const Potential zonal = Attraction(k, k.zonal, place);
  const Potential v = {zonal.value + rest.value, zonal.gradient + rest.gradient};
  return quantity == Quantity::kW ? WithSpin(k, v, place) : v;
}

void LocalGradient(Block& block, Quantity quantity) {
  const auto& out = kGravityOut;
  const auto& k = block.Parameters<GravityConstants>();
  ForEachStep(block, [&](const Rows& rows) GN_STEP {
    const Site site = InSite(rows, kGeodeticIn, k.a, k.e2);
    const Potential p = PotentialAt(k, quantity, site.place);
    OutVector(rows, out.east, out.north, out.up, site.ToLocal(p.gradient));
    rows.Out(out.potential, p.value);
    rows.Accept(site.good & IsFinite(p.gradient));
  });
}

void GeocentricGradient(Block& block, Quantity quantity) {
  const auto& out = kPotentialOut;
  const auto& k = block.Parameters<GravityConstants>();
  ForEachStep(block, [&](const Rows& rows) GN_STEP {
    const Vector place = {rows.In(kXyzIn.x), rows.In(kXyzIn.y), rows.In(kXyzIn.z)};
    const Potential p = PotentialAt(k, quantity, place);
    OutVector(rows, out.gx, out.gy, out.gz, p.gradient);
    rows.Out(out.potential, p.value);
    const Real r = Length(place);
    rows.Accept((r > k.a * 0.98) & (r < k.a * 1e3) & IsFinite(p.gradient));
  });
}

}  // namespace

void HarmonicSum(Block& block) {
  using namespace harmonic_sum;
  const auto& series = block.Parameters<HarmonicSeries>();
  ForEachStep(block, [&](const Rows& rows) GN_STEP {
    const Vector point = {rows.In(in.x), rows.In(in.y), rows.In(in.z)};
    const Potential sum = Sum(series, point);
    rows.Out(out.value, sum.value);
    OutVector(rows, out.gx, out.gy, out.gz, sum.gradient);
    // Far out, the powers of q would underflow.
    const Real size = Abs(point.x) + Abs(point.y) + Abs(point.z);
    rows.Accept(IsFinite(sum.gradient) & (size < series.radius * 1e3) &
                (Abs(rows.In(in.tau1) * rows.In(in.tau2)) < 1e300));
  });
}

void Gravity(Block& block) { LocalGradient(block, Quantity::kW); }
void GravityDisturbance(Block& block) { LocalGradient(block, Quantity::kT); }
void GravityW(Block& block) { GeocentricGradient(block, Quantity::kW); }
void GravityV(Block& block) { GeocentricGradient(block, Quantity::kV); }
void GravityT(Block& block) { GeocentricGradient(block, Quantity::kT); }

// In the spherical approximation, whose vertical is the radius, and which has no central term.
void GravityAnomaly(Block& block) {
  const auto& out = kAnomalyOut;
  const auto& k = block.Parameters<GravityConstants>();
  ForEachStep(block, [&](const Rows& rows) GN_STEP {
    Site site = InSite(rows, kGeodeticIn, k.a, k.e2);
    const Vector& place = site.place;
    const Real r = Length(place);
    site.phi = {place.z / r, Sqrt(Square(place.x) + Square(place.y)) / r};
    const Potential t = Attraction(k, k.disturbing, place);
    const Vector delta = site.ToLocal(t.gradient);
    const Real gamma = Length(WithSpin(k, Attraction(k, k.normal, place), place).gradient);
    OutVector(rows, out.anomaly, out.xi, out.eta,
              {-delta.z - 2 * t.value / r, delta.y * -kRadian / gamma, delta.x * -kRadian / gamma});
    // Near a stationary orbit gamma cancels, which magnifies round-off.
    rows.Accept(site.good & IsFinite(delta) & (gamma * r * r > k.factor * k.a * 0.1));
  });
}

void MagneticField(Block& block) {
  using namespace magnetic_field;
  const auto& k = block.Parameters<MagneticConstants>();
  const bool share_time = (block.constant & Bit(in.time)) && block.rows > 2 * kLanes;
  Snapshot snapshot;
  const double radius = k.epochs->start.radius;
  const bool wants_rates =
      block.Wants(out.east_rate, out.north_rate, out.up_rate, out.declination_rate,
                  out.inclination_rate, out.horizontal_rate, out.total_rate);
  ForEachStep(block, [&](const Rows& rows) GN_STEP {
    const Real time = rows.In(in.time);
    const Site site = InSite(rows, in, k.a, k.e2);
    const Mask stray = (time < k.min_time) | (time > k.max_time);
    Mask good = site.good & (time >= 0) & (time <= 1e4);
    if (k.strict)
      good = good & ~stray;
    else if (Any(stray & good))
      k.strayed->store(true, std::memory_order_relaxed);

    const Real index = Min(Max(Floor((time - k.epoch) / k.step), 0), k.epoch_count - 1);
    const Real years = (time - k.epoch) - index * k.step;
    Vector field = {0, 0, 0}, rate = field;
    for (int i = 0; i < k.epoch_count; ++i) {
      const Mask here = good & (index == i);
      if (!Any(here)) continue;
      const MagneticEpoch& epoch = k.epochs[i];
      if (share_time && epoch.start.degree <= Snapshot::kMostDegree) {
        field = Sum(snapshot.Of(epoch, years), site.place).gradient;
      } else {
        field = If(here, SumAfter(epoch.start, epoch.rate, years, site.place).gradient, field);
      }
      if (wants_rates) rate = If(here, Sum(epoch.rate, site.place).gradient, rate);
    }
    if (k.constant) field = field + Sum(*k.constant, site.place).gradient;

    const Vector b = site.ToLocal(field * -radius);
    const Real h2 = Square(b.x) + Square(b.y), h = Sqrt(h2), f2 = Square(b.z) + h2, f = Sqrt(f2);
    OutVector(rows, out.east, out.north, out.up, b);
    rows.Out(out.declination, Atan2Degrees(b.x, b.y));
    rows.Out(out.inclination, Atan2Degrees(-b.z, h));
    rows.Out(out.horizontal, h);
    rows.Out(out.total, f);
    if (wants_rates) {
      const Vector d = site.ToLocal(rate * -radius);
      const Real dh = (b.x * d.x + b.y * d.y) / h;
      OutVector(rows, out.east_rate, out.north_rate, out.up_rate, d);
      rows.Out(out.declination_rate, (b.y * d.x - b.x * d.y) / h2 * kRadian);
      rows.Out(out.inclination_rate, (b.z * dh - h * d.z) / f2 * kRadian);
      rows.Out(out.horizontal_rate, dh);
      rows.Out(out.total_rate, (h * dh + b.z * d.z) / f);
    }
    rows.Accept(good & (h2 > 1e-200) & (f2 < 1e200));
  });
}

}  // namespace gn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gn {
GN_EXPORT_KERNEL(HarmonicSum)
GN_EXPORT_KERNEL(Gravity)
GN_EXPORT_KERNEL(GravityDisturbance)
GN_EXPORT_KERNEL(GravityAnomaly)
GN_EXPORT_KERNEL(GravityW)
GN_EXPORT_KERNEL(GravityV)
GN_EXPORT_KERNEL(GravityT)
GN_EXPORT_KERNEL(MagneticField)
}  // namespace gn
#endif
