// A block of rows being reduced together, one to a lane of the vector kernels.
#pragma once

#include <algorithm>
#include <array>

#include "gb/base/hash.hpp"
#include "gb/f4/reduced_row.hpp"
#include "gb/f4/schedule.hpp"
#include "gb/linear/dense.hpp"

namespace gb::f4 {

inline constexpr std::size_t kBlockLanes = 32;

// All sums are zero between uses, so a block can serve one matrix after another.
template <class F>
class Block {
 public:
  explicit Block(const F& field) : field_(field) {}

  void start(const Matrix& matrix, const Tails<F>& tails, std::size_t rows) {
    matrix_ = &matrix;
    tails_ = &tails;
    rows_ = rows;
    lanes_ = round_up(rows, linear::kLaneUnit);
    make_room(sums_, matrix.columns * lanes_);
  }

  // A row to a lane.
  void add_rows(std::span<const MatrixRow> rows) {
    for (std::size_t lane = 0; lane < rows.size(); ++lane) {
      if (rows[lane].lead != kNoColumn) field_.add(column(rows[lane].lead)[lane], 1);
      const Element* value = (*tails_)[rows[lane].stored].data();
      for (const Column c : matrix_->tail(rows[lane])) field_.add(column(c)[lane], *value++);
    }
  }

  // To each lane, each row times a factor of its own, uniformly random.
  void add_random_combinations(std::span<const MatrixRow> rows, const Schedule& schedule, Random& random) {
    std::array<Sum, kBlockLanes> negated{};
    apply(rows, schedule, [&](const MatrixRow& row) {
      for (std::size_t lane = 0; lane < rows_; ++lane) {
        const Element factor = field_.random(random);
        field_.add(negated[lane], field_.negate(factor));
        if (row.lead != kNoColumn) field_.add(column(row.lead)[lane], factor);
      }
      return negated.data();
    });
  }

  // Eliminates the pivot columns, and returns the free columns of each lane.
  std::vector<linear::DenseRow<F>> finish(const Schedule& pivot_schedule) {
    apply(matrix_->pivots, pivot_schedule, [&](const MatrixRow& row) { return column(row.lead); });

    constexpr std::size_t kColumnsAtOnce = 64;
    const std::size_t columns = matrix_->free_columns();
    std::vector<linear::DenseRow<F>> rows(rows_);
    for (auto& row : rows) row = linear::zero_row<F>(columns);
    std::vector<Element> buffer(kColumnsAtOnce * lanes_);
    const std::array to{buffer.data()};
    for (std::size_t first = 0; first < columns; first += kColumnsAtOnce) {
      const std::size_t count = std::min(kColumnsAtOnce, columns - first);
      field_.store(column(matrix_->pivots.size() + first), to.data(), 1, 0, count * lanes_);
      for (std::size_t lane = 0; lane < rows_; ++lane) {
        Element* row = &rows[lane][first];
        for (std::size_t j = 0; j < count; ++j) row[j] = std::move(buffer[j * lanes_ + lane]);
      }
    }
    return rows;
  }

 private:
  using Element = typename F::Element;
  using Sum = typename F::Sum;

  template <class Vector>
  static void make_room(Vector& vector, std::size_t size) {
    if (vector.size() >= size) return;
    vector = Vector();  // nothing is worth copying
    vector.resize(size);
  }

  Sum* column(std::size_t c) { return &sums_[c * lanes_]; }

  // Adds each tail times minus the sums that `source` names for it, and clears those.
  template <class Source>
  void apply(std::span<const MatrixRow> rows, const Schedule& schedule, Source source) {
    make_room(multipliers_, schedule.slots * lanes_);
    make_room(tail_ends_, schedule.slots);
    make_room(active_rows_, schedule.slots);
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const MatrixRow& row = rows[i];
      const Schedule::Step step = schedule.steps[i];
      std::uint32_t& active = active_rows_[step.first_slot];
      if (step.opens) active = 0;
      const std::size_t slot = step.first_slot + active;
      if (field_.take_multipliers(source(row), lanes_, &multipliers_[slot * lanes_])) {
        tail_ends_[slot] = (*tails_)[row.stored].data() + row.length;
        ++active;
      }
      if (active == 0 || step.segment == 0) continue;
      field_.add_panel({sums_.data(), lanes_, matrix_->tail(row).data(), step.segment, &tail_ends_[step.first_slot],
                        -std::ptrdiff_t{row.length}, &multipliers_[step.first_slot * lanes_], active});
    }
  }

  F field_;
  const Matrix* matrix_ = nullptr;
  const Tails<F>* tails_ = nullptr;
  std::size_t rows_ = 0;
  std::size_t lanes_ = 0;
  AlignedVector<Sum> sums_;
  AlignedVector<typename F::Multiplier> multipliers_;
  std::vector<const Element*> tail_ends_;
  std::vector<std::uint32_t> active_rows_;  // of the panel at this first slot: those whose multipliers are not zero
};

}  // namespace gb::f4
