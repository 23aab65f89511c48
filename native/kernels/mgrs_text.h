// The letters and digits of MGRS references, after NGA.STND.0037.
#pragma once

#include <string_view>

#include "kernels/block.h"
#include "kernels/digits.h"
#include "kernels/utm.h"

namespace gn {

constexpr int kMaxMgrsPrecision = 11;
constexpr size_t kMaxMgrsLength = 5 + 2 * kMaxMgrsPrecision;

struct MgrsCell {
  int zone;
  int band;             // An index into kBandLetters.
  int column, row;      // Of the 100 km square, from the false origin.
  int precision;        // -1 for the grid zone alone.
  int64_t east, north;  // The digits.
};

// Copies `text` to `compact` without white space. Returns what is wrong with it, or null. Spaces
// may not split the zone or a coordinate: "123 45678" is not "1234 5678".
const char* CompactMgrs(std::string_view text, char (&compact)[kMaxMgrsLength], size_t& size);

// Reads a reference of 1 to 8 digits a coordinate, or none. False for all others, for bad ones, and
// for the few squares that are only in a band because its edge curves.
bool ReadMgrs(std::string_view text, MgrsCell& cell);

// The letters skip I and O, and at the poles more than that.
constexpr char kMgrsLetters[] = "ABCDEFGHJKLMNPQRSTUVWXYZ";
constexpr char kPolarColumns[] = "JKLPQRSTUXYZABCFGHJKLPQR";  // From column 8.

constexpr int FirstPolarRow(int band) { return band >= kFirstPolarBand + 2 ? 13 : 8; }
constexpr unsigned FirstColumnLetter(unsigned zone) { return (zone + 2) % 3 * 8; }
constexpr unsigned RowLetterShift(unsigned zone) { return zone % 2 ? 0 : 5; }

inline void WriteMgrs(const MgrsCell& cell, bool spaces, TextCell& text) {
  char* end = text.bytes;
  char column, row;
  if (const unsigned zone = cell.zone) {
    *end++ = static_cast<char>('0' + zone / 10);
    *end++ = static_cast<char>('0' + zone % 10);
    column = kMgrsLetters[FirstColumnLetter(zone) + cell.column - 1];
    row = kMgrsLetters[(cell.row + RowLetterShift(zone)) % 20];
  } else {
    column = kPolarColumns[cell.column - 8];
    row = kMgrsLetters[cell.row - FirstPolarRow(cell.band)];
  }
  *end++ = kBandLetters[cell.band];
  if (cell.precision >= 0) {
    if (spaces) *end++ = ' ';
    *end++ = column;
    *end++ = row;
  }
  if (cell.precision > 0) {
    if (spaces) *end++ = ' ';
    end = WriteDigits(end, cell.east, cell.precision);
    if (spaces) *end++ = ' ';
    end = WriteDigits(end, cell.north, cell.precision);
  }
  text.size = static_cast<uint8_t>(end - text.bytes);
}

}  // namespace gn
