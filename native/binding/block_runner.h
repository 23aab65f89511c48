// One thread's part of a batch: moves rows between columns and blocks, and evaluates them.
#pragma once

#include <array>
#include <memory>

#include "binding/batch.h"

namespace gn {

// Where the next row's text goes, for each text output.
using TextCursors = std::array<size_t, kMaxOutputs>;

class BlockRunner {
 public:
  explicit BlockRunner(const Batch& batch);

  // Stops after a block with a bad row, unless the batch has a status column.
  void Run(size_t first, size_t end, TextCursors& cursors, Outcome& outcome);

 private:
  void Gather(size_t first, bool in_place);
  void GatherText(const Column& column, size_t first, std::string_view* views) const;
  void Scatter(size_t first, TextCursors& cursors);

  const Batch& batch_;
  const Operation& operation_;
  Block block_;
  std::unique_ptr<double[]> scratch_;
  double* input_scratch_[kMaxInputs];
  double* output_scratch_[kMaxOutputs];
};

}  // namespace gn
