// Steps through a block, one Real of rows at a time.
#if defined(GN_KERNELS_ROWS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GN_KERNELS_ROWS_INL_H
#undef GN_KERNELS_ROWS_INL_H
#else
#define GN_KERNELS_ROWS_INL_H
#endif

#include "kernels/block.h"
#include "kernels/math/real-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gn::HWY_NAMESPACE {

static_assert(kStepRows % kLanes == 0);

// The rows of one step.
class Rows {
 public:
  HWY_INLINE Rows(Block& block, size_t first, bool single)
      : block_(block), first_(first), single_(single) {}

  HWY_INLINE size_t first() const { return first_; }

  HWY_INLINE Real In(InSlot slot) const {
    return Fetch(block_.in[slot], single_ || block_.constant & Bit(slot));
  }

  HWY_INLINE void Out(OutSlot slot, Real value) const {
    if (double* column = block_.Numbers(slot)) Write(value, column);
  }

  // For a kernel's own columns, which have kBlockRows elements.
  HWY_INLINE Real Read(const double* column) const { return Fetch(column, single_); }
  HWY_INLINE void Write(Real value, double* column) const {
    if (single_) {
      *column = hn::GetLane(value.lo);
    } else {
      Store(value, column + first_);
    }
  }

  // Declines the other rows. Call it once a step.
  HWY_INLINE void Accept(Mask good) const {
    if (HWY_LIKELY(All(good))) return;
    for (uint32_t bad = LaneBits(~good); bad; bad &= bad - 1) {
      const size_t row = first_ + hwy::Num0BitsBelowLS1Bit_Nonzero32(bad);
      if (row < block_.rows) block_.declined[block_.declined_count++] = static_cast<uint16_t>(row);
    }
  }

 private:
  // Given a choice between two Reals, GCC copies one through the stack in pieces, which stalls.
  HWY_INLINE Real Fetch(const double* column, bool constant) const {
    const Half lo = constant ? hn::Set(Doubles(), *column) : hn::LoadU(Doubles(), column + first_);
    return {lo, constant ? lo : hn::LoadU(Doubles(), column + first_ + kHalfLanes)};
  }

  Block& block_;
  const size_t first_;
  const bool single_;
};

#if HWY_COMPILER_MSVC
#define GN_STEP
#else
#undef GN_STEP
#define GN_STEP HWY_ATTR __attribute__((always_inline))
#endif

// dispatch.h gives AVX-512's short blocks to AVX2, so code for one row would only take up room.
constexpr bool kGetsSingleRows = HWY_TARGET >= HWY_AVX2 || !(HWY_TARGETS & HWY_AVX2);

// ForEachStep(block, [&](const Rows& rows) GN_STEP { rows.Out(out.root, Sqrt(rows.In(in.x))); });
//
// The step is inlined a second time for a single row. There the two halves of each Real are the
// same, so the compiler drops one, and the scalar form does the same arithmetic in half the work.
template <class Step>
HWY_INLINE void ForEachStep(Block& block, Step step) {
  if constexpr (kGetsSingleRows) {
    if (block.rows == 1) return step(Rows(block, 0, true));
  }
  for (size_t first = 0; first < block.rows; first += kLanes) step(Rows(block, first, false));
}

}  // namespace gn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
