#include "formats/picture/steps.hpp"

namespace gb::formats::picture {

std::optional<std::int64_t> Steps::depth(std::size_t axis, const Exponents& at) const {
  const std::size_t second = (axis + 1) % 3;
  const std::size_t third = (axis + 2) % 3;
  std::optional<std::int64_t> least;
  for (const Exponents& corner : corners) {
    if (corner[second] <= at[second] && corner[third] <= at[third])
      least = std::min(corner[axis], least.value_or(corner[axis]));
  }
  return least;
}

std::string Steps::name_of(const Exponents& at) const {
  Monomial monomial;
  for (Variable v = 0; v < 3; ++v) {
    if (at[v] != 0) monomial.push_back({v, static_cast<Exponent>(at[v])});
  }
  return typeset(ring, monomial);
}

Steps steps_of(const Ring& ring, const PolynomialList& initial) {
  Steps steps{ring, {}, {1, 1, 1}};
  for (std::size_t i = 0; i < initial.size(); ++i) {
    Exponents& corner = steps.corners.emplace_back();
    for (const auto [variable, exponent] : initial.leading_monomial(i)) corner[variable] = exponent;
  }
  for (std::size_t axis = 0; axis < ring.variables.size(); ++axis) {
    std::int64_t largest = 0;
    for (const Exponents& corner : steps.corners) largest = std::max(largest, corner[axis]);
    steps.size[axis] = std::max<std::int64_t>(largest + 2 + largest / 12, 4);
  }
  return steps;
}

std::int64_t stride_for(std::int64_t size, std::int64_t most_parts) {
  for (std::int64_t unit = 1;; unit *= 10) {
    for (const std::int64_t stride : {unit, 2 * unit, 5 * unit}) {
      if (stride * most_parts >= size) return stride;
    }
  }
}

void draw_corner(Figure& figure, Dot at) { figure.circle("corner solid c1", at, 45); }

}  // namespace gb::formats::picture
