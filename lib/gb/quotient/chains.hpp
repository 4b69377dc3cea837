// Rewrites a quotient ring of dimension D on the basis 1, x, ..., x^(D-1), if that is one: the shape lemma.
//
// The standard monomials fall into t chains e, xe, x^2 e, ..., and multiplication by x is known from one relation for
// each chain: the element past its end, in terms of the basis. A step lets some chains grow by that element while as
// many others lose their last, which is a change of basis of low rank. When only the chain of 1 is left, its relation
// is the minimal polynomial of x. An exchange costs 2tD operations, and all of them are in dense matrix products, so
// the whole is below tD^2. Nothing is random. The idea is that of Pernet and Storjohann's shifted forms (2007).
#pragma once

#include <algorithm>
#include <numeric>
#include <optional>

#include "gb/linear/echelon.hpp"
#include "gb/quotient/border.hpp"

namespace gb {

template <class F>
class ChainExchange {
 public:
  using Row = linear::DenseRow<F>;

  // Multiplication by x sends column c to places[c], as in map_rows. Column 0 is the monomial 1.
  ChainExchange(const F& field, std::span<const std::uint32_t> places, std::span<const Row> border, unsigned threads)
      : field_(field), dimension_(places.size()), threads_(threads) {
    std::vector<bool> has_predecessor(dimension_);
    for (const std::uint32_t place : places) {
      if (place < dimension_) has_predecessor[place] = true;
    }
    for (Column start = 0; start < dimension_; ++start) {
      if (has_predecessor[start]) continue;
      Chain& chain = chains_.emplace_back(Chain{start});
      while (places[chain.back()] < dimension_) chain.push_back(places[chain.back()]);
      rows_.push_back(border[places[chain.back()] - dimension_]);
    }
  }

  // x^D, and then each of the given vectors, in terms of 1, x, ..., x^(D-1). Nothing if those are no basis.
  std::optional<std::vector<Row>> run(std::vector<Row> vectors) && {
    std::move(vectors.begin(), vectors.end(), std::back_inserter(rows_));
    while (chains_.size() > 1) {
      // The longest chains survive, and so does the first. An element then moves once in each round.
      constexpr std::size_t kMostSurvivors = 48;
      const std::size_t survivors = std::min(kMostSurvivors, (chains_.size() + 1) / 2);
      sort_chains();
      while (chains_.size() > survivors) {
        if (!exchange_ends(survivors) && !exchange_across_gap(survivors)) return std::nullopt;
        drop_empty_chains();
      }
    }
    for (Row& row : rows_) {
      Row ordered(row.size());
      for (std::size_t k = 0; k < dimension_; ++k) ordered[k] = std::move(row[chains_.front()[k]]);
      row = std::move(ordered);
    }
    return std::move(rows_);
  }

 private:
  using Column = linear::Column;
  using Element = typename F::Element;
  using Chain = std::vector<Column>;

  void sort_chains() {
    std::vector<std::size_t> sequence(chains_.size());
    std::iota(sequence.begin(), sequence.end(), 0);
    std::stable_sort(sequence.begin() + 1, sequence.end(),
                     [&](std::size_t a, std::size_t b) { return chains_[a].size() > chains_[b].size(); });
    std::vector<Chain> chains;
    std::vector<Row> rows;
    for (const std::size_t i : sequence) {
      chains.push_back(std::move(chains_[i]));
      rows.push_back(std::move(rows_[i]));
    }
    chains_ = std::move(chains);
    std::move(rows.begin(), rows.end(), rows_.begin());
  }

  void drop_empty_chains() {
    for (std::ptrdiff_t i = std::ssize(chains_); i-- != 0;) {
      if (!chains_[i].empty()) continue;
      chains_.erase(chains_.begin() + i);
      rows_.erase(rows_.begin() + i);
    }
  }

  [[nodiscard]] std::vector<Row> times_x(std::span<const Row* const> vectors) const {
    std::vector<std::uint32_t> places(dimension_);
    for (std::size_t i = 0; i < chains_.size(); ++i) {
      for (std::size_t k = 1; k < chains_[i].size(); ++k) places[chains_[i][k - 1]] = chains_[i][k];
      places[chains_[i].back()] = static_cast<std::uint32_t>(dimension_ + i);
    }
    return map_rows<F>(field_, vectors, places, rows_, threads_);
  }

  // Some of the vectors and as many of the columns, such that their square matrix is invertible.
  struct Minor {
    std::vector<std::size_t> vectors;
    std::vector<Column> columns;   // positions among those offered
    std::vector<Element> inverse;  // [i * size + j]: the share of vector i in the row that is 1 at column j
  };

  [[nodiscard]] Minor find_minor(std::span<const Row> vectors, std::span<const Column> columns) const {
    std::vector<Row> block(vectors.size(), linear::zero_row<F>(columns.size() + vectors.size()));
    for (std::size_t i = 0; i < vectors.size(); ++i) {
      for (std::size_t j = 0; j < columns.size(); ++j) block[i][j] = vectors[i][columns[j]];
      block[i][columns.size() + i] = 1;
    }
    linear::Echelon<F> echelon(field_, columns.size(), 1);
    Minor minor{echelon.add(block), echelon.pivots(), {}};
    for (const std::size_t i : minor.vectors) {
      for (const Row& row : echelon.rows()) minor.inverse.push_back(row[columns.size() + i]);
    }
    return minor;
  }

  // Puts incoming[i] in the place of the basis element of columns[i], and rewrites all rows. Returns the elements that
  // left, in terms of the new basis.
  std::vector<Row> change_basis(std::vector<Row> incoming, std::span<const Column> columns,
                                std::span<const Element> inverse) {
    std::vector<Row> outgoing(columns.size(), linear::zero_row<F>(dimension_));
    std::vector<Element*> targets;
    std::vector<const Element*> sources;
    for (std::size_t i = 0; i < columns.size(); ++i) {
      for (const Column column : columns) incoming[i][column] = {};
      incoming[i][columns[i]] = field_.negate(1);
      sources.push_back(incoming[i].data());
      targets.push_back(outgoing[i].data());
    }
    const std::size_t width = outgoing.front().size();
    linear::subtract_product<F>(field_, {targets, inverse, sources, 0, width}, threads_);

    std::vector<Element> factors;
    factors.reserve(columns.size() * rows_.size());
    for (const Column column : columns) {
      for (Row& row : rows_) factors.push_back(field_.negate(std::exchange(row[column], {})));
    }
    sources.assign(targets.begin(), targets.end());
    targets.clear();
    for (Row& row : rows_) targets.push_back(row.data());
    linear::subtract_product<F>(field_, {targets, factors, sources, 0, width}, threads_);
    return outgoing;
  }

  // The usual step: survivors grow by one, against the ends of the shortest other chains.
  bool exchange_ends(std::size_t survivors) {
    std::vector<Column> ends;
    for (std::size_t i = chains_.size(); i-- != survivors;) ends.push_back(chains_[i].back());
    const Minor minor = find_minor(std::span(rows_).first(survivors), ends);
    if (minor.vectors.empty()) return false;
    std::vector<const Row*> growing;
    std::vector<Column> columns;
    for (const std::size_t i : minor.vectors) growing.push_back(&rows_[i]);
    for (const Column j : minor.columns) columns.push_back(ends[j]);
    std::vector<Row> incoming = times_x(growing);
    for (std::size_t k = 0; k < incoming.size(); ++k) std::swap(incoming[k], rows_[minor.vectors[k]]);
    std::vector<Row> outgoing = change_basis(std::move(incoming), columns, minor.inverse);
    for (std::size_t k = 0; k < columns.size(); ++k) {
      const std::size_t shrinking = chains_.size() - 1 - minor.columns[k];
      chains_[minor.vectors[k]].push_back(columns[k]);
      chains_[shrinking].pop_back();
      rows_[shrinking] = std::move(outgoing[k]);
    }
    return true;
  }

  // No survivor's relation reaches the end of another chain. The one that comes nearest, within g elements, gets there
  // after g - 1 more factors x, and those g vectors are triangular on the last g elements. If none touches another
  // chain at all, the survivors span a proper subspace that is closed under x, and it holds 1.
  bool exchange_across_gap(std::size_t survivors) {
    std::size_t gap = dimension_ + 1;
    std::size_t growing = 0;
    std::size_t shrinking = 0;
    for (std::size_t i = 0; i < survivors; ++i) {
      for (std::size_t j = survivors; j < chains_.size(); ++j) {
        const auto last =
            std::find_if(chains_[j].rbegin(), chains_[j].rend(), [&](Column c) { return rows_[i][c] != Element{}; });
        const std::size_t own = last - chains_[j].rbegin() + 1;
        if (last != chains_[j].rend() && own < gap) std::tie(gap, growing, shrinking) = std::tuple(own, i, j);
      }
    }
    if (gap > dimension_) return false;
    std::vector<Row> incoming{rows_[growing]};
    while (incoming.size() <= gap)
      incoming.push_back(std::move(times_x(std::array{&std::as_const(incoming.back())}).front()));
    rows_[growing] = std::move(incoming.back());
    incoming.pop_back();
    const Chain columns(chains_[shrinking].end() - static_cast<std::ptrdiff_t>(gap), chains_[shrinking].end());
    // Vector k ends at column k, so taking the columns from the last gives the pivots in sequence.
    const Minor minor = find_minor(incoming, Chain(columns.rbegin(), columns.rend()));
    rows_[shrinking] = std::move(change_basis(std::move(incoming), columns, minor.inverse).front());
    chains_[growing].insert(chains_[growing].end(), columns.begin(), columns.end());
    chains_[shrinking].resize(chains_[shrinking].size() - gap);
    return true;
  }

  F field_;
  std::size_t dimension_;
  unsigned threads_;
  std::vector<Chain> chains_;  // the columns of e, xe, x^2 e, ...
  std::vector<Row> rows_;      // the relation of each chain, and then the vectors being rewritten
};

}  // namespace gb
