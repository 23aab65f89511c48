// Jacobi's conformal projection of a triaxial ellipsoid.
#include "core/operation.h"
#include "ops/fields/axes.h"
#include "ops/fields/common.h"
#include "projections/jacobi_conformal.h"

namespace gn {
namespace {

struct Jacobi : Model {
  explicit Jacobi(Arguments& arguments) : projection(Read(arguments)) {}

  static JacobiConformal Read(Arguments& arguments) {
    const auto [a, b, c] = TakeAxes(arguments);
    if (c == a) Refuse(Status::kOutOfRange, "c", "less than a", c);
    return {a, b, c};
  }

  const JacobiConformal projection;
};

constexpr struct : Inputs {
  InSlot beta = Add(Latitude("beta")), omega = Add(Number("omega"));
} kEllipsoidalIn;
constexpr struct : XyOutputs {
  OutSlot scale = Add(kScale);
} kMapOut;
constexpr struct : Outputs {
  OutSlot beta = Add(Latitude("beta")), omega = Add(Number("omega")), scale = Add(kScale);
} kEllipsoidalOut;

void JacobiForward(const Row& row) {
  const JacobiConformal& projection = row.model<Jacobi>().projection;
  const double x = projection.x(row[kEllipsoidalIn.omega]),
               y = projection.y(row[kEllipsoidalIn.beta]);
  if (!std::isfinite(x + y))
    throw Fault{Status::kOutsideDomain, "with two equal axes, that point is at infinity"};
  row.Set(kMapOut.x, x);
  row.Set(kMapOut.y, y);
  if (row.Wants(kMapOut.scale))
    row.Set(kMapOut.scale, projection.Scale(row[kEllipsoidalIn.beta], row[kEllipsoidalIn.omega]));
}

void JacobiReverse(const Row& row) {
  const auto& out = kEllipsoidalOut;
  const JacobiConformal& projection = row.model<Jacobi>().projection;
  const double y = row[kXyIn.y], edge = projection.y.Quadrant();
  // The y of a pole may be past the quadrant by round-off.
  if (std::abs(y) > edge * (1 + 1e-14))
    Refuse(Status::kOutsideDomain, "y", "within " + Spell(edge) + " of 0", y);
  const double beta = projection.y.Inverse(std::clamp(y, -edge, edge));
  const double omega =
      projection.x.Inverse(std::remainder(row[kXyIn.x], 4 * projection.x.Quadrant()));
  row.Set(out.beta, beta);
  row.Set(out.omega, omega);
  if (row.Wants(out.scale)) row.Set(out.scale, projection.Scale(beta, omega));
}

void JacobiQuadrant(const Row& row) {
  const JacobiConformal& projection = row.model<Jacobi>().projection;
  row.Set(kXyOut.x, projection.x.Quadrant());
  row.Set(kXyOut.y, projection.y.Quadrant());
}

const Registration kJacobi({"jacobiConformal",
                            {{"forward", kEllipsoidalIn, kMapOut, JacobiForward},
                             {"reverse", kXyIn, kEllipsoidalOut, JacobiReverse, BlockRows::kHeavy},
                             {"_quadrant", {}, kXyOut, JacobiQuadrant}},
                            Make<Jacobi>});

}  // namespace
}  // namespace gn
