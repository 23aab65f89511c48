#include "binding/batch.h"

#include <algorithm>
#include <atomic>
#include <chrono>

#include "binding/block_runner.h"

namespace gn {
namespace {

// Waking a thread takes tens of microseconds, so each must have this much to do.
constexpr double kSecondsWorthAThread = 100e-6;
// Threads take work in chunks, short enough that they finish together.
constexpr double kSecondsPerChunk = 40e-6;
constexpr size_t kMaxChunksPerThread = 256;

// A batch's rows from `first` on, as threads share them.
class SharedRows {
 public:
  SharedRows(const Batch& batch, size_t first, size_t chunk_rows)
      : batch_(batch),
        first_(first),
        chunk_rows_(chunk_rows),
        chunks_((batch.rows - first + chunk_rows - 1) / chunk_rows),
        items_(chunks_) {
    const auto is_text = [](const Column& column) { return column.bytes != nullptr; };
    if (std::any_of(batch.outputs, std::end(batch.outputs), is_text)) text_ends_.resize(chunks_);
  }

  // Chunks are taken in order and always finished, so the first bad row is never missed.
  void Work(Outcome& total) noexcept {
    Outcome outcome;
    try {
      BlockRunner runner(batch_);
      for (size_t chunk; !stop_ && (chunk = next_++) < chunks_;) {
        TextCursors cursors{};
        for (size_t slot = 0; slot < outputs().size(); ++slot)
          cursors[slot] = TextStart(chunk, slot);
        runner.Run(First(chunk), First(chunk + 1), cursors, outcome);
        items_[chunk].swap(outcome.items);
        if (!text_ends_.empty()) text_ends_[chunk] = cursors;
        if (outcome.error_count > 0 && !batch_.status) stop_ = true;
      }
    } catch (...) {
      outcome.exception = std::current_exception();
      stop_ = true;
    }
    const std::lock_guard lock(mutex_);
    if (outcome.exception) total.exception = outcome.exception;
    if (outcome.error_count > 0 &&
        (total.error_count == 0 || outcome.first_bad_row < total.first_bad_row)) {
      total.first_bad_row = outcome.first_bad_row;
      total.fault = std::move(outcome.fault);
    }
    total.error_count += outcome.error_count;
  }

  // Each chunk wrote its text as if all rows before it had the full width. Closes the gaps.
  void JoinText(TextCursors cursors) const {
    for (size_t chunk = 0; chunk < text_ends_.size() && !stop_; ++chunk) {
      for (size_t slot = 0; slot < outputs().size(); ++slot) {
        const Column& column = batch_.outputs[slot];
        if (!column.bytes) continue;
        const size_t start = TextStart(chunk, slot), size = text_ends_[chunk][slot] - start;
        std::memmove(column.bytes + cursors[slot], column.bytes + start, size);
        const auto gap = static_cast<uint32_t>(start - cursors[slot]);
        uint32_t* const ends = static_cast<uint32_t*>(column.data) + 1;
        for (size_t row = First(chunk), end = First(chunk + 1); row < end; ++row) ends[row] -= gap;
        cursors[slot] += size;
      }
    }
  }

  void JoinItems(std::vector<double>& all) const {
    for (const std::vector<double>& items : items_)
      all.insert(all.end(), items.begin(), items.end());
  }

 private:
  const std::vector<Field>& outputs() const { return batch_.task.operation->outputs; }
  size_t First(size_t chunk) const { return std::min(first_ + chunk * chunk_rows_, batch_.rows); }
  size_t TextStart(size_t chunk, size_t slot) const { return First(chunk) * outputs()[slot].width; }

  const Batch& batch_;
  const size_t first_, chunk_rows_, chunks_;
  std::vector<std::vector<double>> items_;
  std::vector<TextCursors> text_ends_;
  std::atomic<size_t> next_ = 0;
  std::atomic<bool> stop_ = false;
  std::mutex mutex_;
};

void RunRows(const Batch& batch, Pool& pool, Outcome& outcome) {
  using Clock = std::chrono::steady_clock;
  BlockRunner runner(batch);
  TextCursors cursors{};
  const size_t block = batch.task.operation->block_rows;
  if (batch.threads == 1 || batch.rows <= block) return runner.Run(0, batch.rows, cursors, outcome);

  // A row takes from 3 ns to a millisecond, so the first block is timed to see what the rest needs.
  const Clock::time_point start = Clock::now();
  runner.Run(0, block, cursors, outcome);
  if (outcome.error_count > 0 && !batch.status) return;
  const double per_block = std::chrono::duration<double>(Clock::now() - start).count() + 1e-7;
  const size_t blocks = (batch.rows - 1) / block;
  const size_t threads = std::min(
      {batch.threads, blocks, static_cast<size_t>(blocks * per_block / kSecondsWorthAThread)});
  if (threads < 2) return runner.Run(block, batch.rows, cursors, outcome);

  const size_t chunk_blocks = 1 + std::max(static_cast<size_t>(kSecondsPerChunk / per_block),
                                           blocks / (threads * kMaxChunksPerThread));
  SharedRows rest(batch, block, chunk_blocks * block);
  pool.Share([&] { rest.Work(outcome); }, threads - 1);
  rest.JoinText(cursors);
  rest.JoinItems(outcome.items);
}

}  // namespace

Outcome Run(const Batch& batch, Pool& pool) noexcept {
  Outcome outcome;
  try {
    RunRows(batch, pool, outcome);
  } catch (...) {
    outcome.exception = std::current_exception();
  }
  return outcome;
}

}  // namespace gn
