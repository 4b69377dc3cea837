// Finds rational and quadratic coordinates without factoring the minimal polynomial.
//
// Lattice reduction on the digits of a coordinate proposes a relation, and cannot miss one whose coefficients are below
// 2^80. The proof is exact: a gcd splits the minimal polynomial into the roots where the relation holds and the others,
// and a ball shows that the solution is not among the others.
#pragma once

#include "gb/solve/roots/solution.hpp"

namespace gb::solve::roots {

// The solutions belong to these components of this representation.
void recognize_values(const std::vector<Solution*>& solutions, const Representation& representation,
                      const std::vector<Component>& components, const Fractions& fractions, const Context& context);

// In a follower: computes digits and proposes relations, for the leader to prove. Ends by throwing Dismissed.
[[noreturn]] void help_to_recognize(const Representation& representation, const std::vector<Component>& components,
                                    const Context& context);

}  // namespace gb::solve::roots
