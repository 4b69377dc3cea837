#include "gb/quotient/fglm.hpp"

#include <gmock/gmock.h>

#include <numeric>

#include "gb/basis/hilbert_driven.hpp"
#include "gb/classic/buchberger.hpp"
#include "gb/quotient/hilbert.hpp"
#include "gb/quotient/staircase.hpp"
#include "support/algebra.hpp"

namespace gb::test {
namespace {

using testing::ElementsAre;
using testing::Pair;

PolynomialList grevlex_basis(const Ideal& ideal) {
  return f4::groebner_basis(ideal.ring, ideal.generators, {.exact = true}, {}).basis;
}

// The front door settles ideals this small by a direct trial, so each route is called here by name.
TEST(ChangeOfOrder, EveryRouteEqualsBuchberger) {
  Random random(8);
  std::size_t by_fglm = 0;
  std::size_t by_chains = 0;
  for (const Field& field : fields_of_every_kind()) {
    if (field.is_rational()) continue;
    for (const MonomialOrder& order : orders_of_every_kind(3)) {
      for (int trial = 0; trial < 4; ++trial) {
        SCOPED_TRACE(field.name() + " " + order.name());
        const Ideal ideal = random_ideal(ring_of(field, 3), random);
        const Ring ring = ideal.ring.ordered_by(order);
        const auto expected =
            lines_of(ring, compact(classic::reduced_basis(ring, sorted_for(ring, ideal.generators).expand())));
        const PolynomialList basis = grevlex_basis(ideal);
        ASSERT_EQ(lines_of(ring, f4::reduced_basis(ring, hilbert_driven_basis(ring, basis, {}, nullptr, {}).basis, {})),
                  expected);

        const auto standard = standard_monomials(basis, 3, 1000, {});
        if (!standard || standard->size() == 0) continue;
        const std::array<Variable, 3> all{0, 1, 2};
        const FglmProblem problem{ideal.ring, basis, *standard, all, order};
        ASSERT_EQ(lines_of(ring, fglm(problem, nullptr, {})), expected);
        ++by_fglm;
        if (const auto shape = fglm_in_shape_position(problem, nullptr, {})) {
          ASSERT_EQ(lines_of(ring, *shape), expected);
          ++by_chains;
        }
      }
    }
  }
  EXPECT_GT(by_fglm, 30);
  EXPECT_GT(by_chains, 10);
}

// Over tiny fields the chains often fail to meet at their ends, or to fill the ring at all.
TEST(ChangeOfOrder, ChainsSucceedExactlyInShapePosition) {
  Random random(9);
  std::size_t in_shape = 0;
  std::size_t out_of_shape = 0;
  for (const char* p : {"2", "3", "5", "7", "65521"}) {
    for (int trial = 0; trial < 12; ++trial) {
      const std::size_t variables = trial == 0 ? 8 : 4 + trial % 3;
      const Ring ring = ring_of(field_of(p), variables);
      const PolynomialList basis = grevlex_basis({ring, standard_system(Family::quadrics, ring, random.next())});
      const auto standard = standard_monomials(basis, variables, 1000, {});
      if (!standard || standard->size() == 0) continue;
      std::vector<Variable> all(variables);
      std::iota(all.begin(), all.end(), 0);
      const MonomialOrder lex = MonomialOrder::basic(BasicOrder::lex, variables);
      const FglmProblem problem{ring, basis, *standard, all, lex};
      const PolynomialList general = fglm(problem, nullptr, {});
      const auto shape = fglm_in_shape_position(problem, nullptr, {.threads = 2});
      ASSERT_EQ(shape.has_value(), general.degree(0) == standard->size()) << p;
      ASSERT_TRUE(!shape || *shape == general) << p;
      ++(shape ? in_shape : out_of_shape);
    }
  }
  EXPECT_GT(in_shape, 10);
  EXPECT_GT(out_of_shape, 5);
}

TEST(Hilbert, GivesTheNumeratorOfAMonomialIdeal) {
  const Ideal ideal = ideal_of("vars: x, y, z\ny^3, x*z, x*y, x^2, x^2*z");
  HilbertNumerator numerator(3, best_vector_path());
  for (std::size_t i = 0; i < ideal.generators.size(); ++i) numerator.add(ideal.generators.leading_monomial(i));
  EXPECT_THAT(numerator.series(), ElementsAre(Pair(0, 1), Pair(2, -3), Pair(3, 2)));
}

}  // namespace
}  // namespace gb::test
