// Proves, in exact arithmetic over QQ, that a representation lists all solutions and their multiplicities.
#pragma once

#include "gb/solve/finite_algebra.hpp"

namespace gb::solve {

// The system has integer coefficients, and `basis` is a proved grevlex basis of it.
bool is_representation_of(const System& system, const PolynomialList& basis, const Representation& representation,
                          const Context& context);

}  // namespace gb::solve
