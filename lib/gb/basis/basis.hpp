// The front door: picks a strategy, computes a Gröbner basis, and says how certain it is.
#pragma once

#include <cstdint>

#include "gb/base/context.hpp"
#include "gb/poly/ideal.hpp"

namespace gb {

enum class Algorithm : std::uint8_t { automatic, f4, buchberger };

struct BasisOptions {
  Algorithm algorithm = Algorithm::automatic;
};

// The reduced basis in the order of the ring, by ascending leading monomial. Over GF(p) it is monic. Over QQ its
// elements come in whichever scale the computation left them: make_monic or make_primitive fixes one. Generators that
// are already known to be the reduced basis are returned as they are.
Ideal groebner_basis(Ideal ideal, const BasisOptions& options, const Context& context);

}  // namespace gb
