// Writes members of an ideal as combinations of its generators.
#pragma once

#include <vector>

#include "gb/base/context.hpp"
#include "gb/poly/polynomial_list.hpp"

namespace gb {

// For each member a list, with a cofactor for each generator: the sum of their products is the member, exactly. Throws
// std::logic_error if one is not a member after all.
std::vector<PolynomialList> cofactors(const Ring& ring, const PolynomialList& generators, const PolynomialList& members,
                                      const Context& context);

}  // namespace gb
