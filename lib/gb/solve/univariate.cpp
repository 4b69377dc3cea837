#include "gb/solve/univariate.hpp"

namespace gb::solve {

Univariate coefficient_in(const PolynomialList& list, std::size_t i, Variable x, MonomialView part) {
  const CompactPolynomial& f = list.polynomials[i];
  Univariate result;
  for (std::size_t term = 0; term < f.size(); ++term) {
    const MonomialView m = list.monomials[f.monomials[term]];
    const Exponent exponent = exponent_of(x, m);
    if (degree(m) != exponent + degree(part) || !divides(part, m)) continue;
    if (exponent >= result.size()) result.resize(exponent + 1);
    result[exponent] = f.numerators[term];
  }
  return result;
}

Polynomial polynomial_in(const Univariate& f, Variable x, MonomialView part) {
  Polynomial result;
  for (auto exponent = static_cast<Exponent>(f.size()); exponent-- != 0;) {
    if (f[exponent].is_zero()) continue;
    Monomial m = exponent == 0 ? Monomial() : Monomial{{x, exponent}};
    result.terms.push_back({{f[exponent]}, part.empty() ? std::move(m) : product(m, part)});
  }
  return result;
}

}  // namespace gb::solve
