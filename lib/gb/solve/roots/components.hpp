// Splits the solutions into sets on which each coordinate is either nowhere rational or quadratic, or everywhere a root
// of one irreducible polynomial of degree 1 or 2.
//
// On an irreducible factor of the minimal polynomial, a coordinate x is of that kind if 1, x and x^2 are dependent. One
// prime modulo which they are not proves that it is not. A dependence is lifted from primes and checked by exact
// division.
#pragma once

#include <optional>

#include "gb/solve/points.hpp"

namespace gb::solve::roots {

struct Component {
  Univariate factor;  // of the minimal polynomial
  std::size_t multiplicity = 1;
  // For each coordinate, if it is rational or quadratic: its value, up to the sign of the square root.
  std::vector<std::optional<Quadratic>> values;
};

std::vector<Component> components_of(const Representation& representation, unsigned threads);

}  // namespace gb::solve::roots
