#include <limits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/mgrs.cc"
#include <hwy/foreach_target.h>

#include "kernels/dispatch.h"
#include "kernels/mgrs_text.h"
#include "kernels/rows-inl.h"
#include "kernels/utm-inl.h"

HWY_BEFORE_NAMESPACE();
namespace gn::HWY_NAMESPACE {
namespace {

constexpr double kSquare = 1e5;

// 10^precision, for a whole number up to 15. A precision of -1 counts as 0.
HWY_INLINE Real CellsPerSquare(Real precision) {
  const Word bits = BitsOf(Max(precision, 0) + kRoundingShift);
  return If(HasBit(bits, 0), 1e1, 1) * If(HasBit(bits, 1), 1e2, 1) *
         (If(HasBit(bits, 2), 1e4, 1) * If(HasBit(bits, 3), 1e8, 1));
}

struct Located {
  Real square, cell;
};

// Clears `good` where the library's round-off and ours might put a point in different cells.
HWY_INLINE Located Locate(Real metres, Real cells_per_square, Mask& good) {
  constexpr double kRoundOff = 2.5e-8;
  const Real square = Floor(metres * (1 / kSquare));
  const Real per_metre = cells_per_square * (1 / kSquare);
  const Real cells = (metres - square * kSquare) * per_metre, cell = Floor(cells);
  good = good & (Abs(cells - cell - 0.5) < 0.5 - per_metre * kRoundOff);
  return {square, cell};
}

// Whole numbers, on their way from vectors to the scalar code that spells them.
class Integers {
 public:
  HWY_INLINE void Set(const Rows& rows, Real whole) { rows.Write(whole + kRoundingShift, values_); }
  HWY_INLINE int64_t operator[](size_t row) const {
    int64_t bits;
    std::memcpy(&bits, values_ + row, sizeof bits);
    return bits - 0x4338000000000000;  // The bits of kRoundingShift.
  }

 private:
  double values_[kBlockRows];
};

// The references of a block, read into columns. Those that could not be read have zone NaN.
class References {
 public:
  References(const Block& block, size_t grid_zone_slot, size_t square_slot) {
    for (size_t i = 0; i < block.rows; ++i) {
      MgrsCell cell;
      if (!ReadMgrs(block.text[i], cell)) {
        SetUnread(i);
        continue;
      }
      const double unit = kPowersOfTen[cell.precision];
      zone_[i] = cell.zone;
      band_[i] = cell.band;
      precision_[i] = cell.precision;
      east_[i] = cell.column * unit + static_cast<double>(cell.east);
      north_[i] = cell.row * unit + static_cast<double>(cell.north);
      if (block.Wants(grid_zone_slot, square_slot))
        Name(cell, block.Cells(grid_zone_slot), block.Cells(square_slot), i);
    }
    for (size_t i = block.rows; i > 1 && i % kLanes; ++i) SetUnread(i);
  }

  HWY_INLINE Real Precision(const Rows& rows) const { return rows.Read(precision_); }

  // `corner` is 1 for the south-west corner of each cell, and 0 for its centre.
  HWY_INLINE GridPoint Points(const Rows& rows, Real corner) const {
    const Real band = rows.Read(band_), inset = 0.5 - 0.5 * corner;
    const Real unit = CellsPerSquare(Precision(rows));
    return {
        rows.Read(zone_), (band >= 10) & ((band < kFirstPolarBand) | (band >= kFirstPolarBand + 2)),
        kSquare * (rows.Read(east_) + inset) / unit, kSquare * (rows.Read(north_) + inset) / unit};
  }

 private:
  HWY_INLINE void SetUnread(size_t i) {
    zone_[i] = std::numeric_limits<double>::quiet_NaN();
    band_[i] = precision_[i] = east_[i] = north_[i] = 0;
  }

  static void Name(MgrsCell cell, TextCell* grid_zones, TextCell* squares, size_t i) {
    cell.precision = -1;
    if (grid_zones) WriteMgrs(cell, false, grid_zones[i]);
    if (!squares) return;
    cell.precision = 0;
    WriteMgrs(cell, false, squares[i]);
    std::memmove(squares[i].bytes, squares[i].bytes + squares[i].size - 2, 2);
    squares[i].size = 2;
  }

  double zone_[kBlockRows], band_[kBlockRows], precision_[kBlockRows];
  double east_[kBlockRows], north_[kBlockRows];  // In cells from the false origin.
};

HWY_INLINE void OutGridPoint(const Rows& rows, size_t first_slot, const GridPoint& grid,
                             Real precision) {
  rows.Out(first_slot, grid.zone);
  rows.Out(first_slot + 1, IfElseZero(grid.north, 1));
  rows.Out(first_slot + 2, grid.easting);
  rows.Out(first_slot + 3, grid.northing);
  rows.Out(first_slot + 4, precision);
}

}  // namespace

void MgrsForward(Block& block) {
  enum { kLat, kLon, kPrecision, kSpaces };
  Integers zones, bands, columns, grid_rows, precisions, easts, norths;
  ForEachStep(block, [&](const Rows& rows) GN_STEP {
    const Real lat = rows.In(kLat), lon = rows.In(kLon), precision = rows.In(kPrecision);
    const Real zone = StandardZone(lat, lon), cells = CellsPerSquare(precision);
    Mask good;
    const GridPoint grid = ToGrid(InZone(lat, lon, zone), zone, good);
    good = good & IsWhole(precision, -1, kMaxMgrsPrecision);
    const Located x = Locate(grid.easting, cells, good), y = Locate(grid.northing, cells, good);
    zones.Set(rows, If(good, zone, -1));
    bands.Set(rows, Band(lat, grid));
    columns.Set(rows, x.square);
    grid_rows.Set(rows, y.square);
    precisions.Set(rows, precision);
    easts.Set(rows, x.cell);
    norths.Set(rows, y.cell);
    rows.Accept(good);
  });
  TextCell* const text = block.Cells(0);
  const bool spaces = block.Input(kSpaces, 0) != 0;
  for (size_t i = 0, count = text ? block.rows : 0; i < count; ++i) {
    if (zones[i] < 0) continue;
    WriteMgrs(
        {static_cast<int>(zones[i]), static_cast<int>(bands[i]), static_cast<int>(columns[i]),
         static_cast<int>(grid_rows[i]), static_cast<int>(precisions[i]), easts[i], norths[i]},
        spaces, text[i]);
  }
}

void MgrsReverse(Block& block) {
  enum { kText, kCorner };
  enum { kLat, kLon, kZone, kConvergence = kZone + 5, kScale, kGridZone, kSquareName, kEpsg };
  const References references(block, kGridZone, kSquareName);
  ForEachStep(block, [&](const Rows& rows) GN_STEP {
    const GridPoint grid = references.Points(rows, rows.In(kCorner));
    Mask good;
    const Position at = FromGrid(grid, good);
    rows.Out(kLat, at.lat);
    rows.Out(kLon, at.lon);
    OutGridPoint(rows, kZone, grid, references.Precision(rows));
    if (block.Wants(kConvergence, kScale)) {
      const Distortion distortion = GridDistortion(at, grid.zone);
      rows.Out(kConvergence, distortion.convergence);
      rows.Out(kScale, distortion.scale);
    }
    if (block.Wants(kEpsg)) rows.Out(kEpsg, Epsg(grid));
    rows.Accept(good & (grid.zone >= 0));
  });
}

void MgrsToUtm(Block& block) {
  enum { kText, kCorner };
  enum { kZone, kGridZone = kZone + 5, kSquareName, kEpsg };
  const References references(block, kGridZone, kSquareName);
  ForEachStep(block, [&](const Rows& rows) GN_STEP {
    const GridPoint grid = references.Points(rows, rows.In(kCorner));
    OutGridPoint(rows, kZone, grid, references.Precision(rows));
    if (block.Wants(kEpsg)) rows.Out(kEpsg, Epsg(grid));
    rows.Accept(grid.zone >= 0);
  });
}

}  // namespace gn::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gn {
GN_EXPORT_KERNEL(MgrsForward)
GN_EXPORT_KERNEL(MgrsReverse)
GN_EXPORT_KERNEL(MgrsToUtm)
}  // namespace gn
#endif
