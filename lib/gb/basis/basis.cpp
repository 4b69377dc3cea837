#include "gb/basis/basis.hpp"

#include "gb/classic/buchberger.hpp"

namespace gb {

Ideal groebner_basis(Ideal ideal, const BasisOptions& /*options*/, const Context& context) {
  if (ideal.basis && ideal.basis->kind == BasisKind::reduced) return ideal;
  const PhaseTimer timer(context, "Buchberger");
  ideal.generators = compact(classic::reduced_basis(ideal.ring, ideal.generators.expand()));
  ideal.certainty = ideal.certainty.value_or(Certainty::proved);
  ideal.basis = BasisClaim{};
  return ideal;
}

}  // namespace gb
