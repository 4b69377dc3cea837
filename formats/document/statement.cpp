#include "formats/document/statement.hpp"

#include "formats/expression/parser.hpp"
#include "formats/parameters/reader.hpp"

namespace gb::formats {
namespace {

// An edit voids a proof, but does not remove a doubt.
void verify_claim(Ideal& ideal, std::string_view checksum) {
  const std::optional<Seal> seal = seal_of(ideal);
  if (!seal || (ideal.certainty && seal->checksum == checksum)) return;
  ideal.basis.reset();
  if (ideal.certainty == Certainty::proved) ideal.certainty.reset();
}

}  // namespace

Ring ring_of(const Statement& statement, const RingSpec& overrides) {
  const Scope scope(declared_ring(statement, overrides), overrides.values);
  if (scope.ring().has_parameters()) ask_for_values(scope.ring(), "this tool");
  return scope.ring().main;
}

void require_ideal(const Statement& statement) {
  if (statement.kind == DocumentKind::solutions) {
    Members(statement.tree)
        .require("kind")
        .snippet.fail("expected the kind 'ideal', found 'solutions'; gb-ideal points gives their ideal");
  }
  if (statement.kind != DocumentKind::membership) return;
  Members(statement.tree).require("kind").snippet.fail("expected the kind 'ideal', found 'membership'");
}

NamedIdeal interpret(const Statement& statement, const RingSpec& overrides, const Context& context) {
  require_ideal(statement);
  if (involves_parameters(statement, overrides)) {
    AnyIdeal any = interpret_any(statement, overrides, context);
    if (const auto* named = std::get_if<NamedParametricIdeal>(&any)) ask_for_values(named->ideal.ring, "this tool");
    return std::get<NamedIdeal>(std::move(any));
  }
  Ring ring = ring_of(statement, overrides);
  PolynomialList generators = parse_polynomials(ring, statement.polynomials, statement.layout, context);
  Ideal ideal{std::move(ring), std::move(generators), statement.certainty, statement.claim};
  verify_claim(ideal, statement.checksum);
  return {std::move(ideal), statement.name};
}

}  // namespace gb::formats
