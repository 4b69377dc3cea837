#include "gb/poly/homogeneous.hpp"

#include <algorithm>

namespace gb {

bool is_homogeneous(const PolynomialList& list) {
  const auto differ = [&](MonomialId a, MonomialId b) {
    return degree(list.monomials[a]) != degree(list.monomials[b]);
  };
  return std::ranges::all_of(list.polynomials, [&](const CompactPolynomial& f) {
    return std::ranges::adjacent_find(f.monomials, differ) == f.monomials.end();
  });
}

Ring homogenized(const Ring& ring) {
  const std::size_t size = ring.variables.size() + 1;
  // Grevlex extends to grevlex, which is quicker to compare. That order agrees with the general one within a degree.
  Ring result{ring.field, ring.variables,
              ring.order.is(BasicOrder::grevlex) ? MonomialOrder::basic(BasicOrder::grevlex, size)
                                                 : ring.order.extended(Weights(size, 1))};
  result.variables.emplace_back();
  return result;
}

PolynomialList homogenized(const PolynomialList& list, Variable last) {
  PolynomialList result{{}, list.polynomials};
  Monomial raised;
  for (std::size_t i = 0; i < list.size(); ++i) {
    const Degree top = list.degree(i);
    for (MonomialId& id : result.polynomials[i].monomials) {
      raised.assign(list.monomials[id].begin(), list.monomials[id].end());
      if (const Degree missing = top - degree(raised); missing != 0)
        raised.push_back({last, static_cast<Exponent>(missing)});
      id = result.monomials.intern(raised);
    }
  }
  return result;
}

PolynomialList dehomogenized(PolynomialList list, Variable last) {
  PolynomialList result{{}, std::move(list.polynomials)};
  std::vector<MonomialId> new_id(list.monomials.size());
  for (MonomialId id = 0; id < new_id.size(); ++id) {
    const MonomialView m = list.monomials[id];
    new_id[id] = result.monomials.intern(!m.empty() && m.back().variable == last ? m.first(m.size() - 1) : m);
  }
  for (CompactPolynomial& f : result.polynomials) {
    for (MonomialId& id : f.monomials) id = new_id[id];
  }
  return result;
}

}  // namespace gb
