#include "gb/basis/basis.hpp"

#include "gb/basis/proof.hpp"
#include "gb/basis/textbook.hpp"
#include "gb/classic/buchberger.hpp"
#include "gb/f4/f4.hpp"
#include "gb/modular/lift.hpp"

namespace gb {
namespace {

f4::Result over_rationals(const Ring& ring, PolynomialList generators, bool prove, const Context& context) {
  make_primitive(generators, context);
  if (prove) return {proved_basis(ring, generators, context), Certainty::proved};
  const auto modulo_prime = [&](const Field& field, modular::Recording* recording, const Context& own) {
    return f4::groebner_basis(ring.over(field), generators, {.trace = modular::add_trace(recording)}, own).basis;
  };
  return {modular::lift(generators, modulo_prime, context).numerators, Certainty::probable};
}

f4::Result compute(const Ring& ring, PolynomialList generators, const BasisOptions& options, const Context& context) {
  if (options.algorithm == Algorithm::buchberger) {
    const PhaseTimer timer(context, "Buchberger");
    return {compact(classic::reduced_basis(ring, generators.expand())), Certainty::proved};
  }
  const bool prove = is_textbook_size(ring, generators);
  if (prove) context.explain("the input is of textbook size, so the result will be proved");
  if (ring.field.is_rational()) return over_rationals(ring, std::move(generators), prove, context);
  return f4::groebner_basis(ring, generators, {.exact = prove}, context);
}

}  // namespace

Ideal groebner_basis(Ideal ideal, const BasisOptions& options, const Context& context) {
  if (ideal.basis && ideal.basis->kind == BasisKind::reduced) {
    context.explain("the input is the reduced basis already");
    return ideal;
  }
  f4::Result result = compute(ideal.ring, std::move(ideal.generators), options, context);
  return {std::move(ideal.ring), std::move(result.basis),
          weakest(result.certainty, ideal.certainty.value_or(Certainty::proved)), BasisClaim{}};
}

}  // namespace gb
