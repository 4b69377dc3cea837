#include "gb/plot/path.hpp"

#include <cmath>

namespace gb::plot {

// The square root is correctly rounded everywhere, unlike hypot.
std::int64_t distance(Position a, Position b) {
  return static_cast<std::int64_t>(
      std::sqrt(static_cast<double>((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y))));
}

std::int64_t distance_to_segment(Position p, Position a, Position b) {
  const Position along{b.x - a.x, b.y - a.y};
  if ((p.x - a.x) * along.x + (p.y - a.y) * along.y <= 0) return distance(p, a);
  if ((p.x - b.x) * along.x + (p.y - b.y) * along.y >= 0) return distance(p, b);
  return std::abs((p.x - a.x) * along.y - (p.y - a.y) * along.x) / distance(a, b);
}

Path simplified(const Path& path, std::int64_t tolerance) {
  Path kept{path.front()};
  std::size_t start = 0;
  for (std::vector<std::size_t> ends{path.size() - 1}; !ends.empty();) {
    std::size_t furthest = start;
    std::int64_t largest = tolerance;
    for (std::size_t k = start + 1; k < ends.back(); ++k) {
      const std::int64_t error = distance_to_segment(path[k], path[start], path[ends.back()]);
      if (error <= largest) continue;
      largest = error;
      furthest = k;
    }
    if (furthest != start) {
      ends.push_back(furthest);
      continue;
    }
    start = ends.back();
    ends.pop_back();
    kept.push_back(path[start]);
  }
  return kept;
}

}  // namespace gb::plot
