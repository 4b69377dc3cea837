// Faugère's F4 algorithm over prime fields, and the reductions by a known basis that use the same matrices.
#pragma once

#include "gb/base/context.hpp"
#include "gb/poly/ideal.hpp"

namespace gb::f4 {

class Trace;

struct Options {
  // Reduce every row, where random combinations of them would be quicker.
  bool exact = false;
  // Records the run, for other primes to replay. Implies `exact`.
  Trace* trace = nullptr;
};

struct Result {
  PolynomialList basis;  // reduced, monic, by ascending leading monomial
  Certainty certainty = Certainty::proved;
};

// The field is finite. The coefficients may be any integers.
Result groebner_basis(const Ring& ring, const PolynomialList& generators, const Options& options,
                      const Context& context);

// The remainder of each query on division by a basis, which has no zero in it. Exact, over any field.
PolynomialList normal_forms(const Ring& ring, const PolynomialList& basis, const PolynomialList& queries,
                            const Context& context, Trace* trace = nullptr);

// From any Gröbner basis without a zero in it, the reduced one. Exact, over any field.
PolynomialList reduced_basis(const Ring& ring, const PolynomialList& basis, const Context& context,
                             Trace* trace = nullptr);

// Whether every S-polynomial reduces to zero. Exact, over any field. No leading monomial may divide another.
bool is_groebner_basis(const Ring& ring, const PolynomialList& basis, const Context& context);

}  // namespace gb::f4
