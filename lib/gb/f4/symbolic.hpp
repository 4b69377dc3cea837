// Symbolic preprocessing: from the rows to be reduced, the matrix with a pivot for every monomial that the basis can
// reduce.
#pragma once

#include <optional>

#include "gb/f4/pairs.hpp"
#include "gb/f4/word_table.hpp"
#include "gb/poly/order.hpp"

namespace gb::f4 {

struct LabelledMatrix {
  Matrix matrix;
  WordTable monomials;
  std::vector<WordTable::Id> free_monomials;

  // Counts from the first free column.
  [[nodiscard]] const Word* monomial_at(Column free_column) const { return monomials[free_monomials[free_column]]; }
};

// The first targets are batch.rows, in sequence. The columns of monomials that contain the variable `passive` are
// passive; the order must put them last. Throws PackingOverflow.
LabelledMatrix build_matrix(const Store& store, const Batch& batch, const MonomialOrder& order,
                            std::optional<Variable> passive);

}  // namespace gb::f4
