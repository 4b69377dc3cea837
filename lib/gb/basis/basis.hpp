// The front door: picks a strategy, computes a Gröbner basis, and says how certain it is.
#pragma once

#include <cstdint>
#include <optional>

#include "gb/base/context.hpp"
#include "gb/poly/ideal.hpp"

namespace gb {

enum class Algorithm : std::uint8_t { automatic, f4, buchberger };

// The least certainty that the caller will take. Asking for a proof about an ideal that is only probable is an
// InputError.
enum class Demand : std::uint8_t { any, proof };

struct BasisOptions {
  Algorithm algorithm = Algorithm::automatic;
  Demand demand = Demand::any;
  bool minimal = false;                             // the tails need not be reduced
  std::optional<Degree> max_degree = std::nullopt;  // leave out the pairs above it
};

// The reduced basis in the order of the ring, by ascending leading monomial. Over GF(p) it is monic. Over QQ its
// elements come in whichever scale the computation left them: make_monic or make_primitive fixes one. Generators that
// are already known to be the reduced basis are returned as they are.
Ideal groebner_basis(Ideal ideal, const BasisOptions& options, const Context& context);

// The reduced basis of the part of the ideal that lies in `target`. That ring has the same field, any order, and some
// or all of the variables, by name and in the same sequence.
Ideal groebner_basis_in(const Ideal& ideal, const Ring& target, Demand demand, const Context& context);

// What was asked, or a proof if the ideal is of textbook size. Checks the demand as well.
Demand demand_for(const Ideal& ideal, Demand asked, const Context& context);

// Throws InputError if the ideal is too uncertain for any result about it to meet the demand.
void check_demand(const Ideal& ideal, Demand demand);

}  // namespace gb
