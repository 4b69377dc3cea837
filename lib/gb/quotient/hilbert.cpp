#include "gb/quotient/hilbert.hpp"

#include <algorithm>

namespace gb {
namespace {

// sum += sign * t^shift * series
void add_shifted(SparseSeries& sum, const Integer& sign, Degree shift, const SparseSeries& series) {
  for (const auto& [degree, coefficient] : series) {
    const auto place = sum.try_emplace(degree + shift).first;
    place->second.add_product(sign, coefficient);
    if (place->second.is_zero()) sum.erase(place);
  }
}

std::vector<Monomial> minimal_generators(std::vector<Monomial> monomials) {
  std::ranges::sort(monomials, {}, [](const Monomial& m) { return degree(m); });
  std::vector<Monomial> minimal;
  for (Monomial& m : monomials) {
    if (std::ranges::none_of(minimal, [&](const Monomial& other) { return divides(other, m); }))
      minimal.push_back(std::move(m));
  }
  return minimal;
}

// For a monomial p, N(I) = N(I + p) + t^deg(p) N(I : p). Taking for p a middling power of the commonest variable
// shrinks both (Bigatti, 1997). A generator that shares no variable with the others is a factor 1 - t^degree.
SparseSeries numerator(std::vector<Monomial> minimal) {
  std::map<Variable, std::size_t> uses;
  for (const Monomial& m : minimal) {
    for (const Power power : m) ++uses[power.variable];
  }
  std::vector<Degree> factors;
  std::erase_if(minimal, [&](const Monomial& m) {
    const bool is_alone = std::ranges::all_of(m, [&](Power power) { return uses[power.variable] == 1; });
    if (is_alone) factors.push_back(degree(m));
    return is_alone;
  });

  SparseSeries series{{0, 1}};
  if (!minimal.empty()) {
    const Variable variable = std::ranges::max_element(uses, {}, [](const auto& use) { return use.second; })->first;
    std::vector<Exponent> exponents;
    for (const Monomial& m : minimal) {
      if (m.size() > 1 && exponent_of(variable, m) != 0) exponents.push_back(exponent_of(variable, m));
    }
    std::ranges::sort(exponents);
    const Monomial pivot{{variable, exponents[exponents.size() / 2]}};
    std::vector<Monomial> colon(minimal.size());
    std::ranges::transform(minimal, colon.begin(), [&](const Monomial& m) { return quotient(m, pivot); });
    std::erase_if(minimal, [&](const Monomial& m) { return divides(pivot, m); });
    minimal.push_back(pivot);
    series = numerator(std::move(minimal));
    add_shifted(series, 1, degree(pivot), numerator(minimal_generators(std::move(colon))));
  }
  for (const Degree factor : factors) add_shifted(series, -1, factor, SparseSeries(series));
  return series;
}

}  // namespace

// N(I + m) = N(I) - t^deg(m) N(I : m), and the generators of I : m are few.
void HilbertNumerator::add(MonomialView m) {
  std::vector<Monomial> colon;
  for (const f4::ElementId id : generators_.minimal_lcm_partners(m)) colon.push_back(quotient(generators_[id], m));
  add_shifted(series_, -1, degree(m), numerator(std::move(colon)));
  generators_.add({m.begin(), m.end()});
}

Integer HilbertNumerator::coefficient(Degree degree) const {
  const auto found = series_.find(degree);
  return found == series_.end() ? Integer() : found->second;
}

}  // namespace gb
