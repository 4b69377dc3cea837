#include "gb/poly/polynomial_list.hpp"

#include <algorithm>
#include <numeric>

#include "gb/base/parallel.hpp"

namespace gb {
namespace {

// For each monomial of the table, how many are larger.
std::vector<MonomialId> ranks(const MonomialOrder& order, const MonomialTable& table) {
  std::vector<MonomialId> ids(table.size());
  std::iota(ids.begin(), ids.end(), 0);
  std::sort(ids.begin(), ids.end(), [&](MonomialId a, MonomialId b) { return order.less(table[b], table[a]); });
  std::vector<MonomialId> result(ids.size());
  for (MonomialId rank = 0; rank < ids.size(); ++rank) result[ids[rank]] = rank;
  return result;
}

CompactPolynomial sorted_sum(const Field& field, const CompactPolynomial& f, std::span<const MonomialId> rank) {
  std::vector<std::pair<MonomialId, std::size_t>> terms(f.size());
  for (std::size_t i = 0; i < f.size(); ++i) terms[i] = {rank[f.monomials[i]], i};
  std::sort(terms.begin(), terms.end());
  CompactPolynomial result;
  for (std::size_t i = 0; i < terms.size();) {
    const auto [own_rank, first] = terms[i];
    Coefficient sum = f.coefficient(first);
    for (++i; i < terms.size() && terms[i].first == own_rank; ++i) sum = field.add(sum, f.coefficient(terms[i].second));
    if (!sum.is_zero()) result.push_back(f.monomials[first], std::move(sum));
  }
  return result;
}

void for_each_nonzero(PolynomialList& list, const Context& context,
                      const std::function<void(CompactPolynomial&)>& change) {
  constexpr std::size_t kTermsWorthThreads = 10'000;
  parallel_for(list.term_count() < kTermsWorthThreads ? 1 : context.threads, list.size(), [&](std::size_t i) {
    if (!list.polynomials[i].is_zero()) change(list.polynomials[i]);
  });
}

}  // namespace

Coefficient CompactPolynomial::coefficient(std::size_t term) const {
  if (denominators.empty()) return {numerators[term]};
  return {numerators[term], denominators[term]};
}

void CompactPolynomial::push_back(MonomialId monomial, Coefficient coefficient) {
  if (!denominators.empty() || !coefficient.denominator.is_one()) {
    denominators.resize(size(), 1);
    denominators.push_back(std::move(coefficient.denominator));
  }
  monomials.push_back(monomial);
  numerators.push_back(std::move(coefficient.numerator));
}

Integer clear_denominators(CompactPolynomial& f) {
  Integer common = 1;
  for (const Integer& denominator : f.denominators) {
    if (!(common % denominator).is_zero()) common = lcm(common, denominator);
  }
  for (std::size_t i = 0; i < f.denominators.size(); ++i) f.numerators[i] *= exact_quotient(common, f.denominators[i]);
  f.denominators = std::vector<Integer>();
  return common;
}

std::size_t PolynomialList::term_count() const {
  std::size_t count = 0;
  for (const CompactPolynomial& f : polynomials) count += f.size();
  return count;
}

Degree PolynomialList::degree(std::size_t i) const {
  Degree largest = 0;
  for (const MonomialId id : polynomials[i].monomials) largest = std::max(largest, gb::degree(monomials[id]));
  return largest;
}

Polynomial PolynomialList::expand(std::size_t i) const {
  const CompactPolynomial& f = polynomials[i];
  Polynomial result;
  result.terms.reserve(f.size());
  for (std::size_t term = 0; term < f.size(); ++term) {
    const MonomialView m = monomials[f.monomials[term]];
    result.terms.push_back({f.coefficient(term), Monomial(m.begin(), m.end())});
  }
  return result;
}

std::vector<Polynomial> PolynomialList::expand() const {
  std::vector<Polynomial> result;
  result.reserve(size());
  for (std::size_t i = 0; i < size(); ++i) result.push_back(expand(i));
  return result;
}

void PolynomialList::push_back(const Polynomial& f) {
  CompactPolynomial& added = polynomials.emplace_back();
  for (const Term& term : f.terms) added.push_back(monomials.intern(term.monomial), term.coefficient);
}

bool operator==(const PolynomialList& a, const PolynomialList& b) {
  const auto same_monomial = [&](MonomialId x, MonomialId y) { return equal(a.monomials[x], b.monomials[y]); };
  return std::ranges::equal(a.polynomials, b.polynomials, [&](const CompactPolynomial& f, const CompactPolynomial& g) {
    return f.numerators == g.numerators && f.denominators == g.denominators &&
           std::ranges::equal(f.monomials, g.monomials, same_monomial);
  });
}

PolynomialList compact(std::span<const Polynomial> polynomials) {
  PolynomialList list;
  for (const Polynomial& f : polynomials) list.push_back(f);
  return list;
}

void normalize_terms(const Ring& ring, PolynomialList& list) {
  const std::vector<MonomialId> rank = ranks(ring.order, list.monomials);
  const auto out_of_sequence = [&](MonomialId a, MonomialId b) { return rank[a] >= rank[b]; };
  for (CompactPolynomial& f : list.polynomials) {
    if (std::ranges::adjacent_find(f.monomials, out_of_sequence) != f.monomials.end() ||
        std::ranges::any_of(f.numerators, &Integer::is_zero)) {
      f = sorted_sum(ring.field, f, rank);
    }
  }
}

void make_monic(const Field& field, PolynomialList& list, const Context& context) {
  for_each_nonzero(list, context, [&](CompactPolynomial& f) {
    if (f.coefficient(0).is_one()) return;
    const Coefficient factor = field.inverse(f.coefficient(0));
    CompactPolynomial scaled;
    for (std::size_t i = 0; i < f.size(); ++i)
      scaled.push_back(f.monomials[i], field.multiply(f.coefficient(i), factor));
    f = std::move(scaled);
  });
}

void make_primitive(PolynomialList& list, const Context& context) {
  for_each_nonzero(list, context, [](CompactPolynomial& f) {
    clear_denominators(f);
    Integer content;
    for (std::size_t i = 0; i < f.size() && !content.is_one(); ++i) content = gcd(content, f.numerators[i]);
    if (f.numerators.front().is_negative()) content.negate();
    if (content.is_one()) return;
    for (Integer& numerator : f.numerators) numerator.divide_exactly(content);
  });
}

std::uint64_t fingerprint(const PolynomialList& list) {
  std::vector<std::uint64_t> of_monomial(list.monomials.size());
  for (MonomialId id = 0; id < of_monomial.size(); ++id) {
    Hasher hasher;
    for (const Power power : list.monomials[id]) hasher.add((std::uint64_t{power.variable} << 32) | power.exponent);
    of_monomial[id] = hasher.digest();
  }
  Hasher whole;
  for (const CompactPolynomial& f : list.polynomials) {
    // The monomials of a polynomial are distinct, so a sum over its terms loses nothing, and they hash side by side.
    std::uint64_t sum = 0;
    for (std::size_t i = 0; i < f.size(); ++i) {
      Hasher term;
      term.add(of_monomial[f.monomials[i]]);
      f.numerators[i].add_to(term);
      if (!f.denominators.empty() && !f.denominators[i].is_one()) f.denominators[i].add_to(term);
      sum += term.digest();
    }
    whole.add(sum);
  }
  return whole.digest();
}

}  // namespace gb
