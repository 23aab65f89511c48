// Each tool is a program with its own main() and usage(), so each gets a namespace.
#include "tools/tools.h"

// What the tools include, which must not first be seen inside those namespaces.
#include <tool_headers.h>

#include <csignal>
#include <cstdlib>
#include <map>

#define main Main
namespace tool::GeoConvert {
#include <GeoConvert.cpp>
}
namespace tool::GeodSolve {
#include <GeodSolve.cpp>
}
namespace tool::Planimeter {
#include <Planimeter.cpp>
}
namespace tool::RhumbSolve {
#include <RhumbSolve.cpp>
}
namespace tool::CartConvert {
#include <CartConvert.cpp>
}
namespace tool::ConicProj {
#include <ConicProj.cpp>
}
namespace tool::GeodesicProj {
#include <GeodesicProj.cpp>
}
namespace tool::TransverseMercatorProj {
#include <TransverseMercatorProj.cpp>
}
namespace tool::GeoidEval {
#include <GeoidEval.cpp>
}
namespace tool::Gravity {
#include <Gravity.cpp>
}
namespace tool::MagneticField {
#include <MagneticField.cpp>
}
#undef main

namespace gn {

std::optional<int> RunTool(const std::vector<std::string>& args,
                           const std::vector<std::string>& settings) {
  const std::map<std::string, int (*)(int, const char* const*)> tools = {
      {"GeoConvert", tool::GeoConvert::Main},
      {"GeodSolve", tool::GeodSolve::Main},
      {"Planimeter", tool::Planimeter::Main},
      {"RhumbSolve", tool::RhumbSolve::Main},
      {"CartConvert", tool::CartConvert::Main},
      {"ConicProj", tool::ConicProj::Main},
      {"GeodesicProj", tool::GeodesicProj::Main},
      {"TransverseMercatorProj", tool::TransverseMercatorProj::Main},
      {"GeoidEval", tool::GeoidEval::Main},
      {"Gravity", tool::Gravity::Main},
      {"MagneticField", tool::MagneticField::Main},
  };
  const auto found = args.empty() ? tools.end() : tools.find(args[0]);
  if (found == tools.end()) return std::nullopt;

  // On Windows the C runtime does not see what Node sets. putenv keeps the text that it is given.
  for (const std::string& setting : settings) putenv(strdup(setting.c_str()));
#ifdef SIGPIPE
  std::signal(SIGPIPE, SIG_DFL);  // Node ignores it, and the tool would write on for ever.
#endif
  std::vector<const char*> argv;
  for (const std::string& arg : args) argv.push_back(arg.c_str());
  argv.push_back(nullptr);
  const int status = found->second(static_cast<int>(args.size()), argv.data());
  return std::cout.flush() ? status : EXIT_FAILURE;
}

}  // namespace gn
