// Usage: loops <name> <rows>, with columns of doubles on standard input.
// Prints the seconds of the fastest pass, or NaN for a PROJ loop that was not built.
#include <chrono>
#include <cmath>
#include <cstdio>

#include "loop.h"

std::map<std::string, Prepare>& Loops() {
  static std::map<std::string, Prepare> loops;
  return loops;
}

int main(int argc, char** argv) {
  if (argc != 3) return 2;
  const std::string name = argv[1];
  Columns columns;
  for (Column column(std::stoul(argv[2]));
       std::fread(column.data(), 8 * column.size(), 1, stdin);) {
    columns.push_back(column);
  }
  if (!Loops().count(name) && name.rfind("proj.", 0) == 0) return std::puts("NaN") < 0;
  const Pass pass = Loops().at(name)(columns);

  double best = INFINITY, total = 0;
  for (int i = 0; i < 3 || total < 0.3; ++i) {
    const auto start = std::chrono::steady_clock::now();
    const double sum = pass();
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    if (!std::isfinite(sum)) {
      std::fputs("some row got no answer\n", stderr);
      return 1;
    }
    best = std::min(best, elapsed.count());
    total += elapsed.count();
  }
  std::printf("%g\n", best);
}
