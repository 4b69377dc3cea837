#include "gb/quotient/dimension.hpp"

#include <algorithm>

#include "gb/quotient/hilbert.hpp"

namespace gb {
namespace {

// The numerator of the Hilbert series is (1 - t)^codimension times a polynomial whose value at 1 is the degree. So both
// are in its first nonzero Taylor coefficient at 1.
Extent extent_of_monomials(std::vector<Monomial> monomials, std::size_t variables, const Context& context) {
  std::ranges::stable_sort(monomials, {}, [](const Monomial& m) { return degree(m); });
  HilbertNumerator numerator(variables, context.vector_path);
  for (const Monomial& m : monomials) numerator.add(m);
  SparseSeries terms = numerator.series();  // at step k: each coefficient times (-1)^k binomial(degree, k)
  for (std::int64_t k = 0; !terms.empty(); ++k) {
    Integer sum;
    for (const auto& [degree, term] : terms) sum += term;
    if (!sum.is_zero()) return {static_cast<std::int64_t>(variables) - k, sum};
    for (auto& [degree, term] : terms) (term *= k - static_cast<std::int64_t>(degree)).divide_exactly(k + 1);
  }
  return {};
}

std::vector<Monomial> leading_monomials(const PolynomialList& basis) {
  std::vector<Monomial> leads;
  leads.reserve(basis.size());
  for (std::size_t i = 0; i < basis.size(); ++i)
    leads.emplace_back(basis.leading_monomial(i).begin(), basis.leading_monomial(i).end());
  return leads;
}

}  // namespace

Extent extent_of(const PolynomialList& basis, std::size_t variables, const Context& context) {
  return extent_of_monomials(leading_monomials(basis), variables, context);
}

// Setting a variable to 1 keeps exactly the components on which it is free. If one of full dimension is among them, the
// variable joins the set.
std::vector<Variable> independent_variables(const PolynomialList& basis, std::size_t variables,
                                            const Context& context) {
  std::vector<Monomial> supports = leading_monomials(basis);
  for (Monomial& m : supports) {
    for (Power& power : m) power.exponent = 1;
  }
  const std::int64_t dimension = extent_of_monomials(supports, variables, context).dimension;
  std::vector<Variable> independent;
  for (auto v = static_cast<Variable>(variables); std::ssize(independent) < dimension;) {
    const Monomial unit{{--v, 1}};
    std::vector<Monomial> without = supports;
    for (Monomial& m : without) m = quotient(m, unit);
    if (without != supports && extent_of_monomials(without, variables, context).dimension != dimension) continue;
    supports = std::move(without);
    independent.insert(independent.begin(), v);
  }
  return independent;
}

}  // namespace gb
