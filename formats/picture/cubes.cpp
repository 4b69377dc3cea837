#include <algorithm>

#include "formats/picture/steps.hpp"

namespace gb::formats::picture {
namespace {

// Where a step along each axis goes on the page, in hundredths of an edge. They are unlike on purpose: with equal
// angles, near and far corners would fall on one spot.
constexpr std::array<Dot, 3> kDirections{{{-72, 46}, {94, 30}, {0, -92}}};

// Seen from the positive octant, no outer face of a staircase hides another, so they can be drawn in any sequence.
class Cubes {
 public:
  Cubes(Figure& figure, const Steps& steps) : figure_(figure), steps_(steps), size_(steps.size) {
    const Length left = -kDirections[0].x * size_[0];
    const Length width = left + kDirections[1].x * size_[1];
    const Length above = -kDirections[2].y * size_[2];
    const Length height = above + kDirections[0].y * size_[0] + kDirections[1].y * size_[1];
    edge_ = std::min({48 * kPixel, 400 * kPixel * 100 / width, 460 * kPixel * 100 / height});
    origin_ = {(kStaircaseWidth + (2 * left - width) * edge_ / 100) / 2,
               kHeadingHeight + 26 * kPixel + above * edge_ / 100};
  }

  Length draw() {
    for (std::size_t axis = 0; axis < 3; ++axis) draw_wall(axis);
    for (std::size_t axis = 0; axis < 3; ++axis) draw_axis(axis);
    for (std::size_t axis = 0; axis < 3; ++axis) draw_faces(axis);
    for (const Exponents& corner : steps_.corners) draw_corner(figure_, at(corner));
    if (steps_.corners.size() <= kMostLabelledCorners) {
      for (const Exponents& corner : steps_.corners)
        figure_.label("c1 start", at(corner) + Dot{6 * kPixel, -8 * kPixel}, steps_.name_of(corner));
    }
    return at({size_[0], size_[1], 0}).y + 30 * kPixel;
  }

 private:
  [[nodiscard]] Dot at(const Exponents& m) const {
    Dot sum;
    for (std::size_t axis = 0; axis < 3; ++axis)
      sum = sum + Dot{kDirections[axis].x * m[axis], kDirections[axis].y * m[axis]};
    return origin_ + Dot{sum.x * edge_ / 100, sum.y * edge_ / 100};
  }

  static Exponents moved(Exponents m, std::size_t axis, std::int64_t by) {
    m[axis % 3] += by;
    return m;
  }

  // The one across the axis.
  void draw_wall(std::size_t axis) {
    std::string rules;
    for (const std::size_t turn : {1, 2}) {
      const std::size_t along = (axis + turn) % 3;
      const std::size_t across = (axis + 3 - turn) % 3;
      for (Exponents m{}; m[along] <= size_[along]; ++m[along])
        rules += polyline({at(m), at(moved(m, across, size_[across]))});
    }
    figure_.path("grid", rules);
  }

  // The powers of its variable stand at an outer edge of the box, where no cube hides them.
  void draw_axis(std::size_t axis) {
    const Dot direction = kDirections[axis];
    const Dot end = at(moved({}, axis, size_[axis])) + Dot{direction.x, direction.y};
    figure_.path("soft", polyline({origin_, end}));
    figure_.text(std::array{"name end", "name start", "name"}[axis], end + Dot{0, -11 * kPixel},
                 steps_.name_of(moved({}, axis, 1)));
    const std::size_t outward = axis == 0 ? 1 : 0;
    const Length room =
        axis == 2 ? 18 * kPixel
                  : std::min(width_of(steps_.name_of(moved({}, axis, size_[axis]))) + 8 * kPixel, 40 * kPixel);
    const std::int64_t stride = stride_for(size_[axis], std::max<Length>(size_[axis] * edge_ / room, 1));
    const Dot shift{direction.x * edge_ / 200 + kDirections[outward].x,
                    direction.y * edge_ / 200 + kDirections[outward].y * (axis == 2 ? 0 : 3)};
    for (Exponents m = moved({}, outward, size_[outward]); m[axis] < size_[axis]; m[axis] += stride)
      figure_.text(axis == 0 ? "soft small start" : "soft small end", at(m) + shift,
                   steps_.name_of(moved({}, axis, m[axis])));
  }

  // Those that face along the axis. A row with no end is cut off at the box.
  void draw_faces(std::size_t axis) {
    const std::size_t second = (axis + 1) % 3;
    const std::size_t third = (axis + 2) % 3;
    std::string closed;
    std::string open;
    for (Exponents m{}; m[second] < size_[second]; ++m[second]) {
      for (m[third] = 0; m[third] < size_[third]; ++m[third]) {
        const std::optional<std::int64_t> depth = steps_.depth(axis, m);
        if (depth == 0) break;
        const Exponents a = moved(m, axis, depth.value_or(size_[axis]));
        const Exponents b = moved(a, second, 1);
        (depth ? closed : open) += polyline({at(a), at(b), at(moved(b, third, 1)), at(moved(a, third, 1)), at(a)});
      }
    }
    figure_.path(std::array{"left soft", "right soft", "top soft"}[axis], closed);
    figure_.path("open soft", open);
  }

  Figure& figure_;
  const Steps& steps_;
  Exponents size_;
  Length edge_ = 0;
  Dot origin_;
};

}  // namespace

Length draw_cubes(Figure& figure, const Steps& steps) { return Cubes(figure, steps).draw(); }

}  // namespace gb::formats::picture
