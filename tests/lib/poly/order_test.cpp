#include "gb/poly/order.hpp"

#include <gmock/gmock.h>

#include "gb/base/error.hpp"
#include "support/algebra.hpp"

namespace gb::test {
namespace {

std::string sorted_in(const std::string& order) {
  const Ideal ideal = ideal_of("vars: x, y, z\norder: " + order + "\nx*z^2 + y^3 + x^2 + z^4 + y");
  return lines_of(ideal.ring, ideal.generators).at(0);
}

TEST(Order, RanksTermsAsDefined) {
  EXPECT_EQ(sorted_in("lex"), "x^2 + x*z^2 + y^3 + y + z^4");
  EXPECT_EQ(sorted_in("grlex"), "z^4 + x*z^2 + y^3 + x^2 + y");
  EXPECT_EQ(sorted_in("grevlex"), "z^4 + y^3 + x*z^2 + x^2 + y");
  EXPECT_EQ(sorted_in("weight(1,5,0)"), "y^3 + y + x^2 + x*z^2 + z^4");
  EXPECT_EQ(sorted_in("block(lex:1, grevlex:2)"), "x^2 + x*z^2 + z^4 + y^3 + y");
  EXPECT_EQ(sorted_in("elim(2)"), "y^3 + x^2 + x*z^2 + y + z^4");
  EXPECT_EQ(sorted_in("matrix(1,1,1; 0,0,-1; 0,-1,0)"), sorted_in("grevlex"));
}

TEST(Order, RefusesWhatIsNoMonomialOrder) {
  EXPECT_THROW(MonomialOrder::weight({1, -1}, BasicOrder::lex, 2), InputError);
  EXPECT_THROW(MonomialOrder::weight({1}, BasicOrder::lex, 2), InputError);
  EXPECT_THROW(MonomialOrder::matrix({{1, 1}, {2, 2}}, 2), InputError);
  EXPECT_THROW(MonomialOrder::matrix({{1, 0}, {0, -1}}, 2), InputError);
  EXPECT_THROW(MonomialOrder::block({{BasicOrder::lex, 1}}, 2), InputError);
  EXPECT_THROW(MonomialOrder::elimination(3, 2), InputError);
  EXPECT_THROW(MonomialOrder::weight({1, std::int64_t{1} << 31}, BasicOrder::lex, 2), LimitError);
}

TEST(Order, IsTotalAndRespectsProducts) {
  Random random(1);
  const auto draw = [&] {
    std::vector<Power> powers;
    for (Variable v = 0; v < 4; ++v) powers.push_back({v, static_cast<Exponent>(random.below(3))});
    return monomial_of(powers);
  };
  for (const MonomialOrder& order : orders_of_every_kind(4)) {
    for (int i = 0; i < 300; ++i) {
      const Monomial a = draw();
      const Monomial b = draw();
      const Monomial c = draw();
      EXPECT_EQ(std::is_eq(order.compare(a, b)), a == b) << order.name();
      EXPECT_EQ(order.less(a, b), order.less(product(a, c), product(b, c))) << order.name();
      EXPECT_FALSE(order.less(a, {})) << order.name();
    }
  }
}

}  // namespace
}  // namespace gb::test
