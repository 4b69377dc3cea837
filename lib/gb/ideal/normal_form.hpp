// Normal forms modulo an ideal, many at once.
#pragma once

#include "gb/basis/basis.hpp"

namespace gb {

struct NormalForms {
  PolynomialList remainders;  // one for each query, not rescaled
  Certainty certainty = Certainty::proved;
};

// Generators that are known to be a Gröbner basis are used as they are.
NormalForms normal_forms(const Ideal& ideal, const PolynomialList& queries, Demand demand, const Context& context);

}  // namespace gb
