#include "gb/solve/separation.hpp"

#include <algorithm>

#include "gb/solve/modular_univariate.hpp"
#include "gb/solve/univariate.hpp"

namespace gb::solve {
namespace {

// In an encoded list, a class is its factor in the first of these, times the second to the power of its multiplicity.
constexpr Variable kParameter = 0;
constexpr Variable kMultiplicity = 1;

// Small coefficients keep the representation small. Distinct ones are needed wherever the system is symmetric.
Form candidate_form(std::size_t attempt, const Ring& ring) {
  const std::size_t variables = ring.variables.size();
  Form form(variables);
  if (count_of_all_forms(ring)) {
    const std::uint64_t p = ring.field.characteristic().to_word();
    for (std::uint64_t digits = attempt + 1, v = variables; v-- != 0; digits /= p)
      form[v] = Integer::from_word(digits % p);
    return form;
  }
  if (attempt == 0) {
    if (variables != 0) form.back() = 1;
    return form;
  }
  Random random(attempt);
  const std::uint64_t bound = variables << std::min<std::size_t>(2 * attempt, 30);
  for (auto place = form.begin(); place != form.end();) {
    *place = Integer::from_word(random.below(2 * bound + 1)) - Integer::from_word(bound);
    if (std::find(form.begin(), place, *place) == place) ++place;
  }
  return form;
}

bool is_spanned_by(const Form& form, const System& system, const FiniteAlgebra& algebra, Workspace& workspace) {
  const System extended = with_form_last(system, form);
  if (extended.ring == system.ring) return algebra.shape_basis().has_value();
  const std::optional<FiniteAlgebra> larger = FiniteAlgebra::of(extended, workspace);
  return larger && larger->shape_basis();
}

// `shape` is the lex basis f(t), x - h(t), ... of the ring or of its radical, from the last variable to the first.
PolynomialList encode(const PolynomialList& shape, const std::vector<Representation::Class>& classes,
                      std::size_t coordinates, const UnivariatesModulo& univariates) {
  const auto t = static_cast<Variable>(shape.size() - 1);
  const Univariate minimal = univariates.product_of_factors(classes);
  std::vector<Univariate> negated;
  for (Variable v = 0; v < coordinates; ++v)
    negated.push_back(v == t ? Univariate{0, -1} : coefficient_in(shape, t - v, t));
  PolynomialList list;
  list.push_back(polynomial_in(minimal, kParameter));
  const Univariate factor = univariates.product(univariates.derivative(minimal), {-1});
  for (const Univariate& numerator : univariates.products_modulo(negated, factor, minimal))
    list.push_back(polynomial_in(numerator, kParameter));
  if (classes.back().multiplicity == 1) return list;
  for (const Representation::Class& own : classes) {
    list.push_back(
        polynomial_in(own.factor, kParameter, Monomial{{kMultiplicity, static_cast<Exponent>(own.multiplicity)}}));
  }
  return list;
}

PolynomialList through_ring(const FiniteAlgebra& algebra, std::size_t coordinates, modular::Recording* recording,
                            const Context& context) {
  const std::optional<PolynomialList> shape = algebra.shape_basis(recording);
  if (!shape) return {};
  const PhaseTimer timer(context, "change of order");
  const Field& field = algebra.system().ring.field;
  const auto t = static_cast<Variable>(shape->size() - 1);
  // If the roots are simple here they are simple over QQ, and no other prime need look.
  const bool is_simple =
      UnivariatesModulo(field.characteristic()).squarefree_classes(coefficient_in(*shape, 0, t)).back().multiplicity ==
      1;
  const auto finish = [=](const PolynomialList& basis, const Field& own, const Context&) {
    const UnivariatesModulo univariates(own.characteristic());
    const Univariate characteristic = coefficient_in(basis, 0, t);
    return encode(basis,
                  is_simple ? std::vector<Representation::Class>{{characteristic, 1}}
                            : univariates.squarefree_classes(characteristic),
                  coordinates, univariates);
  };
  return modular::recomputed(*shape, field, finish, recording, context);
}

PolynomialList through_radical(const FiniteAlgebra& algebra, std::size_t coordinates) {
  const std::optional<PolynomialList> shape = algebra.radical().shape_basis();
  if (!shape) return {};
  const UnivariatesModulo univariates(algebra.system().ring.field.characteristic());
  return encode(*shape, univariates.squarefree_classes(algebra.characteristic_polynomial()), coordinates, univariates);
}

}  // namespace

std::optional<std::size_t> count_of_all_forms(const Ring& ring) {
  constexpr std::int64_t kFew = 512;
  if (ring.field.characteristic() > kFew || ring.variables.empty()) return std::nullopt;
  Integer count = 1;
  for (std::size_t v = 0; v < ring.variables.size() && count <= kFew; ++v) count *= ring.field.characteristic();
  return count <= kFew ? std::optional(count.to_word() - 1) : std::nullopt;
}

// If the powers of a form span the ring, it is K[t] / f, whose solutions are the roots of f: so the form separates.
std::optional<Separation> find_separation(const System& system, const FiniteAlgebra& algebra, std::size_t attempts,
                                          Workspace& workspace) {
  constexpr std::size_t kAttemptsBeforeRadical = 3;
  const std::size_t early = std::min(attempts, kAttemptsBeforeRadical);
  for (std::size_t attempt = 0; attempt < early; ++attempt) {
    Form form = candidate_form(attempt, system.ring);
    if (is_spanned_by(form, system, algebra, workspace)) return Separation{std::move(form), true};
  }
  const FiniteAlgebra radical = algebra.radical();
  const bool is_radical = radical.dimension() == algebra.dimension();
  for (std::size_t attempt = is_radical ? early : 0; attempt < attempts; ++attempt) {
    Form form = candidate_form(attempt, system.ring);
    if (is_spanned_by(form, is_radical ? system : radical.system(), radical, workspace))
      return Separation{std::move(form), is_radical};
  }
  return std::nullopt;
}

PolynomialList encoded_representation(const System& extended, const Separation& separation, Workspace& workspace,
                                      modular::Recording* recording) {
  const std::size_t coordinates = separation.form.size();
  const std::optional<FiniteAlgebra> algebra = FiniteAlgebra::of(extended, workspace, recording);
  if (!algebra) return {};
  if (separation.spans_ring) return through_ring(*algebra, coordinates, recording, workspace.context);
  if (recording == nullptr) return through_radical(*algebra, coordinates);
  const auto finish = [ring = extended.ring, coordinates](const PolynomialList& basis, const Field& field,
                                                          const Context& context) {
    Workspace own{context, true};
    return through_radical(FiniteAlgebra::of_basis(ring.over(field), basis, own).value(), coordinates);
  };
  return modular::recomputed(algebra->system().generators, extended.ring.field, finish, recording, workspace.context);
}

Representation decoded_representation(const PolynomialList& list, std::span<const Integer> denominators,
                                      const Form& form) {
  Representation result{form, coefficient_in(list, 0, kParameter), {}, {}};
  // The numerators were for the derivative of the monic polynomial.
  for (std::size_t i = 1; i <= form.size(); ++i) {
    const Integer common = gcd(denominators[0], denominators[i]);
    const Integer factor = exact_quotient(denominators[0], common);
    result.coordinates.push_back({coefficient_in(list, i, kParameter), exact_quotient(denominators[i], common)});
    for (Integer& coefficient : result.coordinates.back().numerator) coefficient *= factor;
  }
  for (std::size_t i = form.size() + 1; i < list.size(); ++i) {
    const Exponent multiplicity = exponent_of(kMultiplicity, list.leading_monomial(i));
    result.classes.push_back(
        {coefficient_in(list, i, kParameter, Monomial{{kMultiplicity, multiplicity}}), multiplicity});
  }
  if (result.classes.empty()) result.classes.push_back({result.minimal, 1});
  return result;
}

}  // namespace gb::solve
