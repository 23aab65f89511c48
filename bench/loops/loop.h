// The benchmark's C++ contenders: plain loops over GeographicLib and PROJ.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

using Column = std::vector<double>;
using Columns = std::vector<Column>;

// Does the whole task once, and returns a sum of its results.
using Pass = std::function<double()>;
using Prepare = std::function<Pass(const Columns&)>;

std::map<std::string, Prepare>& Loops();

struct Loop {
  Loop(const std::string& name, Prepare prepare) { Loops()[name] = std::move(prepare); }
};

template <class Call>
Pass EachRow(const Columns& columns, Call call) {
  return [rows = columns[0].size(), call]() mutable {
    double sum = 0;
    for (size_t i = 0; i < rows; ++i) sum += call(i);
    return sum;
  };
}
