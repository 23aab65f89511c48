#include "kernels/dispatch.h"

#include <hwy/highway.h>

namespace gn {
namespace {

struct InstructionSet {
  const char* name;
  int64_t target;
};

// Highway gives better targets lower bits, and every x86 target a lower bit than any Arm target.
constexpr InstructionSet kSets[] = {{"avx512", HWY_AVX3},
                                    {"avx2", HWY_AVX2},
                                    {"sse4", HWY_SSE4},
                                    {"neon", HWY_NEON},
                                    {"none", HWY_EMU128}};

}  // namespace

const char* ChooseInstructionSet(const char* cap) {
  if (cap && *cap) {
    int64_t best = 0;
    for (const InstructionSet& set : kSets) {
      if (std::string_view(cap) == set.name) best = set.target;
    }
    if (!best) return nullptr;
    hwy::DisableTargets(best - 1);
  }
  const int64_t targets = hwy::SupportedTargets() & HWY_TARGETS;
  hwy::GetChosenTarget().Update(targets);
  for (const InstructionSet& set : kSets) {
    if (targets & set.target) return set.name;
  }
  return "none";
}

}  // namespace gn
