// Bases over QQ that are proved, and not merely confirmed by one more prime.
#pragma once

#include "gb/basis/route.hpp"

namespace gb {

// The reduced basis that the task asks for.
PolynomialList proved_basis(const BasisTask& task, const Context& context);

// The part up to that degree of the reduced basis of homogeneous generators, with integer coefficients, none above it.
PolynomialList proved_homogeneous_basis(const Ring& ring, const PolynomialList& generators, Degree max_degree,
                                        const Context& context);

}  // namespace gb
