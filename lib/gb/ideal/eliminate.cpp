#include "gb/ideal/eliminate.hpp"

#include <algorithm>

namespace gb {

Ideal eliminate(const Ideal& ideal, const Ring& target, Demand demand, const Context& context) {
  return groebner_basis_in(ideal, target, demand, context);
}

// The graph of the map is cut out by denominator * coordinate - numerator, but only where no denominator vanishes. One
// more variable, the inverse of their product, removes the rest.
Ideal implicitize(const RationalMap& map, Demand demand, const Context& context) {
  const auto inverse = static_cast<Variable>(map.parameters.variables.size());
  std::vector<Polynomial> poles;
  for (const Polynomial& denominator : map.denominators) {
    const Polynomial pole = monic(map.parameters, denominator);
    if (!pole.is_constant() && std::ranges::find(poles, pole) == poles.end()) poles.push_back(pole);
  }
  // The variables that go need no names, and the empty one matches none of the target's.
  Ring ring{map.target.field, std::vector<std::string>(inverse + (poles.empty() ? 0 : 1)), map.target.order};
  const auto first_coordinate = static_cast<Variable>(ring.variables.size());
  ring.variables.insert(ring.variables.end(), map.target.variables.begin(), map.target.variables.end());
  Ideal graph{ring.in_grevlex(), {}};

  const auto embedded = [&](const Polynomial& f) { return polynomial_of(graph.ring, f.terms); };
  for (Variable i = 0; i < map.numerators.size(); ++i) {
    const Term coordinate{{1}, {{first_coordinate + i, 1}}};
    graph.generators.push_back(subtract(graph.ring, multiply(graph.ring, embedded(map.denominators[i]), coordinate),
                                        embedded(map.numerators[i])));
  }
  if (!poles.empty()) {
    Polynomial product{{Term{{1}, {{inverse, 1}}}}};
    for (const Polynomial& pole : poles) product = multiply(graph.ring, product, embedded(pole));
    graph.generators.push_back(subtract(graph.ring, product, constant({1})));
  }
  return eliminate(graph, map.target, demand, context);
}

}  // namespace gb
