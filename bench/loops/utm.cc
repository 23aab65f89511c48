#include <GeographicLib/MGRS.hpp>
#include <GeographicLib/UTMUPS.hpp>

#include "loop.h"

#ifdef HAVE_PROJ
#include <proj.h>
#endif

namespace {

using namespace GeographicLib;

struct GridPoint {
  int zone;
  bool north;
  double x, y;
};

GridPoint ToGrid(double lat, double lon) {
  GridPoint p;
  UTMUPS::Forward(lat, lon, p.zone, p.north, p.x, p.y);
  return p;
}

double Latitude(const GridPoint& p) {
  double lat, lon;
  UTMUPS::Reverse(p.zone, p.north, p.x, p.y, lat, lon);
  return lat;
}

void ToMgrs(double lat, double lon, std::string& text) {
  const GridPoint p = ToGrid(lat, lon);
  MGRS::Forward(p.zone, p.north, p.x, p.y, lat, 5, text);
}

std::vector<GridPoint> AllToGrid(const Columns& c) {
  std::vector<GridPoint> grid;
  for (size_t i = 0; i < c[0].size(); ++i) grid.push_back(ToGrid(c[0][i], c[1][i]));
  return grid;
}

const Loop kForward("utm.forward", [](const Columns& c) {
  return EachRow(c, [&c](size_t i) { return ToGrid(c[0][i], c[1][i]).x; });
});

const Loop kReverse("utm.reverse", [](const Columns& c) {
  return EachRow(c, [grid = AllToGrid(c)](size_t i) { return Latitude(grid[i]); });
});

const Loop kMgrsForward("mgrs.forward", [](const Columns& c) {
  return EachRow(c, [&c, text = std::string()](size_t i) mutable {
    ToMgrs(c[0][i], c[1][i], text);
    return text.back();
  });
});

const Loop kMgrsReverse("mgrs.reverse", [](const Columns& c) {
  std::vector<std::string> text(c[0].size());
  for (size_t i = 0; i < text.size(); ++i) ToMgrs(c[0][i], c[1][i], text[i]);
  return EachRow(c, [text](size_t i) {
    GridPoint p;
    int precision;
    MGRS::Reverse(text[i], p.zone, p.north, p.x, p.y, precision);
    return Latitude(p);
  });
});

#ifdef HAVE_PROJ
// PROJ does not choose zones, so each row's projection is found before the clock starts.
std::vector<PJ*> Projections(const std::vector<GridPoint>& grid) {
  std::map<std::string, PJ*> known;
  std::vector<PJ*> projections;
  for (const GridPoint& p : grid) {
    const std::string definition =
        (p.zone ? "+proj=utm +zone=" + std::to_string(p.zone) : "+proj=ups") +
        (p.north ? "" : " +south") + " +ellps=WGS84";
    PJ*& projection = known[definition];
    if (!projection) projection = proj_create(nullptr, definition.c_str());
    projections.push_back(projection);
  }
  return projections;
}

const Loop kProjForward("proj.utm.forward", [](const Columns& c) {
  return EachRow(c, [&c, pj = Projections(AllToGrid(c))](size_t i) {
    return proj_trans(pj[i], PJ_FWD, proj_coord(proj_torad(c[1][i]), proj_torad(c[0][i]), 0, 0))
        .xy.x;
  });
});

const Loop kProjReverse("proj.utm.reverse", [](const Columns& c) {
  const std::vector<GridPoint> grid = AllToGrid(c);
  return EachRow(c, [grid, pj = Projections(grid)](size_t i) {
    return proj_trans(pj[i], PJ_INV, proj_coord(grid[i].x, grid[i].y, 0, 0)).lp.phi;
  });
});
#endif

}  // namespace
