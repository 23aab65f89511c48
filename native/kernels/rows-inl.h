// Steps through a block, one Real of rows at a time.
#if defined(GN_KERNELS_ROWS_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GN_KERNELS_ROWS_INL_H
#undef GN_KERNELS_ROWS_INL_H
#else
#define GN_KERNELS_ROWS_INL_H
#endif

#include "kernels/block.h"
#include "kernels/real-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gn::HWY_NAMESPACE {

static_assert(kStepRows % kLanes == 0);

// for (Rows rows(block); rows; ++rows) { rows.Out(0, Sqrt(rows.In(0))); }
class Rows {
 public:
  HWY_INLINE explicit Rows(Block& block) : block_(block) {}

  HWY_INLINE explicit operator bool() const { return first_ < block_.rows; }
  HWY_INLINE void operator++() { first_ += kLanes; }
  HWY_INLINE size_t first() const { return first_; }

  HWY_INLINE Real In(size_t slot) const {
    const double* column = block_.in[slot];
    return block_.constant & Bit(slot) ? Real(*column) : Load(column + first_);
  }

  HWY_INLINE void Out(size_t slot, Real value) const {
    if (double* column = block_.Numbers(slot)) Store(value, column + first_);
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
  Block& block_;
  size_t first_ = 0;
};

}  // namespace gn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
