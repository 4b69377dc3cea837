// Joins the crossings of a grid, cell by cell, into the branches of a curve.
//
// A part of the curve either crosses a side of its cell, or lies inside the cell and has a landmark there: its leftmost
// point. So every point of the curve is within one cell of what is drawn, and every drawn point within one of the
// curve.
#pragma once

#include "gb/plot/window.hpp"
#include "gb/poly/polynomial.hpp"

namespace gb::plot {

struct Landmarks {
  Spots all;       // the points where a tangent is horizontal or vertical, and the singular ones at least twice
  Spots singular;  // those of a single irreducible factor: no other point can be isolated
};

struct Trace {
  std::vector<Path> paths;
  std::vector<Position> isolated_points;
  std::vector<Position> specks;      // parts that are more than a point, but too small to be seen
  bool has_merged_branches = false;  // for a good stretch, two are less than a cell apart

  [[nodiscard]] bool is_empty() const { return paths.empty() && isolated_points.empty() && specks.empty(); }
};

// The polynomial is square-free, in two variables over QQ. The window resolves the landmarks.
Trace trace_of(const Ring& ring, const Polynomial& f, const Landmarks& landmarks, const Window& window,
               unsigned threads);

}  // namespace gb::plot
