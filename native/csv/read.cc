#include <algorithm>
#include <optional>

#include "csv/csv.h"
#include "text/scanner.h"

namespace gn {
namespace {

struct Record {
  size_t end;  // Before its line break.
  size_t cells = 0, inner_breaks = 0;
  bool stray_text = false;
};

class RecordReader {
 public:
  RecordReader(const CsvTable& table, char delimiter) : table_(table), delimiter_(delimiter) {}

  // Notes where its cells start, from index `first` on. Nothing if a quote is still open at the
  // end.
  std::optional<Record> Read(size_t at, size_t first) const {
    Record record;
    for (;; ++at) {
      table_.starts[first + record.cells++] = static_cast<int32_t>(at);
      at = AfterPadding(at);
      const bool quoted = Is(at, '"');
      if (quoted) {
        at = ClosingQuote(at, record);
        if (at == size()) return std::nullopt;
        at = AfterPadding(at + 1);
      }
      record.end = CellEnd(at);
      record.stray_text |= quoted && record.end > at;
      at = record.end;
      if (!Is(at, delimiter_)) return record;
    }
  }

  bool Is(size_t at, char c) const { return at < size() && table_.bytes[at] == c; }

 private:
  size_t size() const { return table_.bytes.size(); }

  size_t AfterPadding(size_t at) const {
    while (Is(at, ' ') && delimiter_ != ' ') ++at;
    return at;
  }

  size_t ClosingQuote(size_t at, Record& record) const {
    while (++at < size()) {
      if (Is(at, '"') && !Is(++at, '"')) return at - 1;
      record.inner_breaks += Is(at, '\n') || (Is(at, '\r') && !Is(at + 1, '\n'));
    }
    return size();
  }

  // Eight bytes at a time, which spares the processor a guess at the length of each cell.
  size_t CellEnd(size_t at) const {
    for (uint64_t word; at + 8 <= size(); at += 8) {
      std::memcpy(&word, table_.bytes.data() + at, 8);
      const uint64_t ends = Matches(word, delimiter_) | Matches(word, '\n') | Matches(word, '\r');
      if (ends) return at + ZeroBytesBefore(ends);
    }
    while (at < size() && !Is(at, delimiter_) && !Is(at, '\n') && !Is(at, '\r')) ++at;
    return at;
  }

  // Sets the top bit of the first byte that is `c`, and perhaps of later ones.
  static uint64_t Matches(uint64_t word, char c) {
    const uint64_t difference = word ^ static_cast<uint8_t>(c) * kEveryByte;
    return (difference - kEveryByte) & ~difference & 0x80 * kEveryByte;
  }

  const CsvTable table_;
  const char delimiter_;
};

bool IsWhite(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](unsigned char c) { return c <= ' '; });
}

// A cell too few or too many may have moved the coordinates. Empty ones at the end are harmless.
bool HasWidth(const CsvTable& table, size_t row, size_t cells, size_t width) {
  if (width == 0 || cells == width) return true;
  return cells > width && table.Cells(row, width, cells - width).size() == cells - width - 1;
}

}  // namespace

CsvCounts ScanCsv(const CsvTable& table, const CsvScan& scan) {
  const RecordReader reader(table, scan.delimiter);
  const size_t size = table.bytes.size();
  CsvCounts done;
  size_t first = table.firsts[0] = 0;
  while (done.bytes < size) {
    const std::optional<Record> record = reader.Read(done.bytes, first);
    if (!record) break;
    const auto [end, cells, inner_breaks, stray_text] = *record;
    // A last CR may be half of a CRLF.
    if (!scan.final && end + 1 >= size && !reader.Is(end, '\n')) break;
    if (cells > 1 || !IsWhite(Between(table.bytes, done.bytes, end))) {
      const size_t row = done.rows++;
      table.starts[first + cells] = static_cast<int32_t>(end + 1);
      table.firsts[row + 1] = static_cast<int32_t>(first += cells + 1);
      scan.lines[row] = static_cast<int32_t>(done.lines);
      const bool fits = HasWidth(table, row, cells, scan.width);
      scan.faults[row] = !fits ? kWrongWidth : stray_text ? kStrayText : kWellFormed;
      done.faults += !fits || stray_text;
    }
    const bool crlf = reader.Is(end, '\r') && reader.Is(end + 1, '\n');
    done.bytes = std::min(end + 1 + crlf, size);
    done.lines += inner_breaks + 1;
  }
  return done;
}

bool ReadDecimals(const CsvTable& table, size_t column, double limit, int whole_digits,
                  Span<double> values) {
  for (size_t row = 0; row < values.size; ++row) {
    Scanner scanner(table.Cells(row, column, 1));
    values[row] = kNaN;
    if (scanner.done()) continue;
    const bool negative = scanner.Take('-');
    Numeral numeral;
    if (!scanner.TakeNumeral(numeral, kPlainDigits) || !scanner.done()) return false;
    if (numeral.value > limit || numeral.whole_digits > whole_digits) return false;
    values[row] = numeral.value * (1 - 2 * negative);
  }
  return true;
}

}  // namespace gn
