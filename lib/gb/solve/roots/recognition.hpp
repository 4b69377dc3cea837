// Finds rational and quadratic coordinates without factoring the minimal polynomial.
//
// Lattice reduction on the digits of a coordinate proposes a relation, and cannot miss one whose coefficients are below
// 2^80. The proof is exact: a gcd splits the minimal polynomial into the roots where the relation holds and the others,
// and a ball shows that the solution is not among the others.
#pragma once

#include "gb/solve/roots/solution.hpp"

namespace gb::solve::roots {

void recognize_values(const std::vector<Solution*>& solutions, const Fractions& fractions, const Context& context);

}  // namespace gb::solve::roots
