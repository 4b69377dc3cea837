// Splits the solutions by factors of the minimal polynomial, and finds the coordinates that satisfy one relation on the
// whole of a factor. If the factor is irreducible, no other coordinate is rational or quadratic at any of its roots.
//
// A coordinate x satisfies a relation if 1, x and x^2 are dependent. One prime modulo which they are not proves that it
// satisfies none. A dependence is lifted from primes and checked by exact division.
#pragma once

#include <optional>

#include "gb/solve/roots/relation.hpp"

namespace gb::solve::roots {

struct Component {
  Univariate factor;  // of the minimal polynomial
  std::size_t multiplicity = 1;
  bool is_irreducible = false;                   // as far as is known
  std::vector<std::optional<Quadratic>> values;  // for each coordinate, a root of its relation
};

// Factoring finds exact values of any height, but for a long polynomial it takes longer than all the rest. So a class
// of a degree above 100 stays whole.
std::vector<Component> components_of(const Representation& representation, const Fractions& fractions,
                                     unsigned threads);

// The factor is irreducible.
Component component_of(Univariate factor, std::size_t multiplicity, const Fractions& fractions);

}  // namespace gb::solve::roots
