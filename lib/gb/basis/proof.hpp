// Bases over QQ that are proved, and not merely confirmed by one more prime.
#pragma once

#include "gb/base/context.hpp"
#include "gb/poly/polynomial_list.hpp"

namespace gb {

// The reduced basis of generators with integer coefficients.
PolynomialList proved_basis(const Ring& ring, const PolynomialList& generators, const Context& context);

}  // namespace gb
