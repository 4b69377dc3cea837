// Elimination ideals, and the implicit equations of a rational map.
#pragma once

#include <string>
#include <vector>

#include "gb/basis/basis.hpp"

namespace gb {

// The reduced basis of the part of the ideal that lies in `target`. That ring has the same field, some of the
// variables, by name and in the same sequence, and any order.
Ideal eliminate(const Ideal& ideal, const Ring& target, Demand demand, const Context& context);

// Coordinate i of the target is numerators[i] / denominators[i], which are polynomials in the parameters.
struct RationalMap {
  Ring parameters;
  Ring target;  // over the same field
  std::vector<Polynomial> numerators;
  std::vector<Polynomial> denominators;  // none is zero
};

// The reduced basis of the ideal of the closure of the image, over the algebraic closure of the field.
Ideal implicitize(const RationalMap& map, Demand demand, const Context& context);

}  // namespace gb
