// The semi-axes of a triaxial ellipsoid.
#pragma once

#include "core/arguments.h"
#include "core/fault.h"

namespace gn {

struct Axes {
  double a, b, c;
};

inline Axes TakeAxes(Arguments& arguments) {
  const auto take = [&](const char* name) { return arguments.Take(Number(name, 1e-30, 1e30)); };
  const Axes axes = {take("a"), take("b"), take("c")};
  const std::string order = ", as the axes go from the longest to the shortest";
  if (axes.b > axes.a) Refuse(Status::kOutOfRange, "b", "at most a" + order, axes.b);
  if (axes.c > axes.b) Refuse(Status::kOutOfRange, "c", "at most b" + order, axes.c);
  return axes;
}

}  // namespace gn
