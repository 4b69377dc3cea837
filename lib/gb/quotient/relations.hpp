// What a change of order finds: each new leading monomial as a combination of the new standard monomials.
#pragma once

#include <vector>

#include "gb/linear/dense.hpp"
#include "gb/poly/monomial.hpp"

namespace gb {

template <class F>
struct Relations {
  std::vector<Monomial> standard;           // ascending
  std::vector<Monomial> leads;              // ascending
  std::vector<linear::DenseRow<F>> values;  // of each lead, with a column for each standard monomial
};

}  // namespace gb
