// The drawing of a staircase: squares in one or two variables, and cubes in three. Each stands for a monomial.
#pragma once

#include <array>

#include "formats/picture/figure.hpp"
#include "gb/poly/polynomial_list.hpp"

namespace gb::formats::picture {

inline constexpr Length kStaircaseWidth = 518 * kPixel;
inline constexpr std::size_t kMostLabelledCorners = 24;

using Exponents = std::array<std::int64_t, 3>;

struct Steps {
  const Ring& ring;
  std::vector<Exponents> corners;  // the minimal generators
  Exponents size;                  // of the box that is shown: past it, nothing changes

  // How many standard monomials agree with this one in all but that variable. Nothing if they are infinitely many.
  [[nodiscard]] std::optional<std::int64_t> depth(std::size_t axis, const Exponents& at) const;
  [[nodiscard]] std::string name_of(const Exponents& at) const;
};

Steps steps_of(const Ring& ring, const PolynomialList& initial);
// The least of 1, 2, 5, 10, 20, ... that cuts the size into at most so many parts.
std::int64_t stride_for(std::int64_t size, std::int64_t most_parts);
void draw_corner(Figure& figure, Dot at);

// These return where the drawing ends.
Length draw_squares(Figure& figure, const Steps& steps);
Length draw_cubes(Figure& figure, const Steps& steps);

}  // namespace gb::formats::picture
