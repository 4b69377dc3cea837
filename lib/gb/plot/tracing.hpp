// Joins the crossings of a grid, cell by cell, into the branches of a curve.
//
// A part of the curve either crosses a side of its cell, or lies inside the cell and has a landmark there: its leftmost
// point. So every point of the curve is within one cell of what is drawn, and every drawn point within one of the
// curve.
#pragma once

#include "gb/plot/grid.hpp"

namespace gb::plot {

struct Trace {
  std::vector<Path> paths;
  std::vector<Position> isolated_points;
  std::vector<Position> specks;  // parts that are more than a point, but too small to be seen

  [[nodiscard]] bool is_empty() const { return paths.empty() && isolated_points.empty() && specks.empty(); }
};

// The landmarks of the grid must be distinct, and include the singular points and the turning points.
Trace trace_of(const Grid& grid);

}  // namespace gb::plot
