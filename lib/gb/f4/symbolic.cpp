#include "gb/f4/symbolic.hpp"

#include <algorithm>

#include "gb/f4/sorting.hpp"

namespace gb::f4 {
namespace {

// Until `finish`, a column is the id of its monomial in the table.
class MatrixBuilder {
 public:
  MatrixBuilder(const Store& store, const Restrictions& restrictions, std::size_t expected_products)
      : store_(store),
        restrictions_(restrictions),
        packing_(store.packing()),
        words_(packing_.words()),
        monomials_(words_),
        shared_products_(words_ + 1),
        multiplier_(words_ + 1) {
    matrix_.product_columns.reserve(expected_products);
  }

  void add_target(RowId row) {
    std::ranges::fill(multiplier_, 0);
    matrix_.targets.push_back(multiple_of(row, kNoColumn));
  }

  // Of the rows that lead at one lcm, one is the pivot and the others are targets. None is built twice.
  void add_pairs(std::span<const Pair> pairs) {
    std::vector<std::pair<Column, ElementId>> halves;
    halves.reserve(2 * pairs.size());
    for (const Pair pair : pairs) {
      for (std::size_t w = 0; w < words_; ++w) {
        multiplier_[w] = packing_.lane_maximum(store_.packed_lead(pair.older)[w], store_.packed_lead(pair.newer)[w]);
      }
      const Column lcm = monomials_.insert(multiplier_.data());
      halves.emplace_back(lcm, pair.older);
      halves.emplace_back(lcm, pair.newer);
    }
    std::sort(halves.begin(), halves.end());
    halves.erase(std::unique(halves.begin(), halves.end()), halves.end());
    pivot_of_.resize(monomials_.size(), kNone);
    for (const auto& [lcm, element] : halves) {
      if (pivot_of_[lcm] == kNone) {
        add_pivot(element, lcm);
      } else {
        matrix_.targets.push_back(element_at(element, lcm));
      }
    }
  }

  void add_reducers() {
    std::vector<Exponent> exponents(packing_.variables());
    DivisorIndex::Query query;
    for (Column column = 0; column < monomials_.size(); ++column) {
      const Degree total = packing_.unpack(monomials_[column], exponents.data());
      if (total > kMaxDegree) throw_degree_limit();
      degrees_.push_back(static_cast<Exponent>(total));
      if (column == pivot_of_.size()) pivot_of_.resize(monomials_.size(), kNone);
      if (restrictions_.passive && exponents[*restrictions_.passive] != 0) {
        ++matrix_.passive_columns;
      } else if (pivot_of_[column] == kNone) {
        if (const auto element = store_.reducer_for(exponents.data(), query)) add_pivot(*element, column);
      }
    }
  }

  LabelledMatrix finish(const MonomialOrder& order) && {
    std::vector<Column> renumbered(monomials_.size());
    std::vector<WordTable::Id> free_monomials;
    free_monomials.reserve(monomials_.size() - pivots_.size());
    matrix_.pivots.reserve(pivots_.size());
    for (const WordTable::Id id : sort_descending(monomials_, degrees_, packing_, order)) {
      if (pivot_of_[id] != kNone) {
        renumbered[id] = static_cast<Column>(matrix_.pivots.size());
        matrix_.pivots.push_back(pivots_[pivot_of_[id]]);
        matrix_.pivots.back().lead = renumbered[id];
      } else {
        renumbered[id] = static_cast<Column>(pivots_.size() + free_monomials.size());
        free_monomials.push_back(id);
      }
    }
    for (MatrixRow& row : matrix_.targets) {
      if (row.lead != kNoColumn) row.lead = renumbered[row.lead];
    }
    for (Column& column : matrix_.product_columns) column = renumbered[column];
    matrix_.columns = monomials_.size();
    return {std::move(matrix_), std::move(monomials_), std::move(free_monomials)};
  }

 private:
  static constexpr std::uint32_t kNone = kNoColumn;

  void add_pivot(ElementId element, Column lead) {
    pivot_of_[lead] = static_cast<std::uint32_t>(pivots_.size());
    pivots_.push_back(element_at(element, lead));
  }

  MatrixRow element_at(ElementId element, Column lead) {
    for (std::size_t w = 0; w < words_; ++w) multiplier_[w] = monomials_[lead][w] - store_.packed_lead(element)[w];
    return multiple_of(store_.tail_of(element), lead);
  }

  // The stored row times multiplier_. Only the part of the support that some row covers is multiplied out.
  MatrixRow multiple_of(RowId id, Column lead) {
    const Store::Row row = store_.row(id);
    const Store::Family& family = store_.family(row.family);
    const std::uint32_t product = find_product(row.family);
    if (row.length > filled_[product]) {
      const Word bits = monomials_.insert_sums(multiplier_.data(), &family.support[(family.size - row.length) * words_],
                                               row.length - filled_[product],
                                               &matrix_.product_columns[matrix_.product_ends[product] - row.length]);
      if ((bits & packing_.guard_bits()) != 0) throw PackingOverflow{};
      filled_[product] = row.length;
    }
    return {id, product, row.length, lead};
  }

  std::uint32_t find_product(std::uint32_t family) {
    const auto fresh = static_cast<std::uint32_t>(filled_.size());
    if (store_.family(family).shared) {
      multiplier_.back() = family;
      const WordTable::Id key = shared_products_.insert(multiplier_.data());
      if (key < product_of_key_.size()) return product_of_key_[key];
      product_of_key_.push_back(fresh);
    }
    matrix_.product_columns.resize(matrix_.product_columns.size() + store_.family(family).size);
    matrix_.product_ends.push_back(matrix_.product_columns.size());
    filled_.push_back(0);
    if (matrix_.product_columns.size() > restrictions_.budget) throw OverBudget{};
    return fresh;
  }

  const Store& store_;
  const Restrictions& restrictions_;
  const Packing& packing_;
  std::size_t words_;
  Matrix matrix_;
  WordTable monomials_;
  std::vector<Exponent> degrees_;
  std::vector<std::uint32_t> pivot_of_;  // for each monomial, a position in pivots_
  std::vector<MatrixRow> pivots_;
  WordTable shared_products_;  // a multiplier, then a family
  std::vector<std::uint32_t> product_of_key_;
  std::vector<std::uint32_t> filled_;  // for each product, how many of its last columns are known
  std::vector<Word> multiplier_;
};

}  // namespace

LabelledMatrix build_matrix(const Store& store, const Batch& batch, const MonomialOrder& order,
                            const Restrictions& restrictions, std::size_t expected_products) {
  MatrixBuilder builder(store, restrictions, expected_products);
  for (const RowId row : batch.rows) builder.add_target(row);
  builder.add_pairs(batch.pairs);
  builder.add_reducers();
  return std::move(builder).finish(order);
}

}  // namespace gb::f4
