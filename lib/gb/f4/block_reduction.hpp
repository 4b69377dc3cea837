// Reduces the targets of a matrix a block at a time, a block to a thread.
#pragma once

#include <algorithm>
#include <iterator>
#include <numeric>

#include "gb/base/parallel.hpp"
#include "gb/f4/algebra.hpp"
#include "gb/f4/block.hpp"
#include "gb/linear/echelon.hpp"

namespace gb::f4 {

// How many random combinations must vanish before the rank is taken to be complete. Each is uniform in the span of the
// remainders, of dimension r say, and the k-th vanishes too early only if the first r + k - 1 do not span it. The
// chance of that is below p^(1-k) / (p - 1) <= 2 p^-k, which this keeps under 2^-87 a matrix.
inline std::size_t vanishings_needed(const Integer& p) {
  constexpr std::size_t kBits = 88;
  const std::size_t bits_each = std::min<std::size_t>(p.bits() - 1, 62);
  return (kBits + bits_each - 1) / bits_each;
}

template <class F>
class BlockReducer {
 public:
  BlockReducer(const F& field, const Context& context)
      : field_(field), threads_(context.threads), random_(context.seed), blocks_(threads_, Block<F>(field)) {}

  Reduction<F> reduce(const Matrix& matrix, const Tails<F>& tails, const Schedule& schedule, const Request& request) {
    Reduction<F> result{Method::blocks, {}, {}};
    linear::Echelon<F> echelon(field_, matrix.free_columns() - matrix.passive_columns, threads_);
    const std::span targets(matrix.targets);
    for (std::size_t first = 0; first < targets.size() && echelon.rank() != request.rank;) {
      const std::size_t count = std::min(targets.size() - first, threads_ * kBlockLanes);
      Rows rows = run_blocks(matrix, tails, schedule, count, [&](Block<F>& block, std::size_t from, std::size_t size) {
        block.add_rows(targets.subspan(first + from, size));
      });
      if (request.goal == Goal::remainders) {
        for (auto& row : rows) result.rows.push_back({kNoColumn, true, {}, std::move(row)});
      } else {
        for (const std::size_t i : echelon.add(rows))
          result.useful_targets.push_back(static_cast<std::uint32_t>(first + i));
      }
      first += count;
    }
    if (request.goal == Goal::echelon) result.rows = rows_of(echelon);
    return result;
  }

  Reduction<F> reduce_at_random(const Matrix& matrix, const Tails<F>& tails, const Schedule& schedule,
                                std::optional<std::size_t> rank) {
    std::vector<MatrixRow> targets = matrix.targets;
    std::ranges::sort(targets, [](const MatrixRow& a, const MatrixRow& b) {
      return std::tie(a.product, b.length, a.stored) < std::tie(b.product, a.length, b.stored);
    });
    const Schedule target_schedule = schedule_panels(targets, matrix.product_ends.size());
    const std::size_t active = matrix.free_columns() - matrix.passive_columns;
    const std::size_t most = rank.value_or(std::min(targets.size(), active));
    const std::size_t needed = vanishings_needed(field_.characteristic());
    linear::Echelon<F> echelon(field_, active, threads_);
    // Ranks fall off towards the end of a run, and its last matrices have nothing new.
    std::size_t lanes = rank || rank_is_growing_ ? threads_ * kBlockLanes : round_up(needed, linear::kLaneUnit);
    for (std::size_t vanished = 0; echelon.rank() < most && vanished < needed; lanes = threads_ * kBlockLanes) {
      const std::size_t count =
          std::min({lanes, threads_ * kBlockLanes, round_up(most - echelon.rank(), linear::kLaneUnit)});
      const std::uint64_t seed = random_.next();
      Rows rows = run_blocks(matrix, tails, schedule, count, [&](Block<F>& block, std::size_t from, std::size_t) {
        Random own(seed + from);
        block.add_random_combinations(targets, target_schedule, own);
      });
      vanished += count - echelon.add(rows).size();
    }
    rank_is_growing_ = echelon.rank() >= kBlockLanes;
    return {Method::random_blocks, rows_of(echelon), {}};
  }

 private:
  using Rows = std::vector<linear::DenseRow<F>>;

  // Reduces `count` rows. fill(block, from, size) puts the rows [from, from + size) into a block.
  template <class Fill>
  Rows run_blocks(const Matrix& matrix, const Tails<F>& tails, const Schedule& schedule, std::size_t count, Fill fill) {
    constexpr std::size_t kEntriesWorthThreads = 20'000;
    const unsigned threads = schedule.entries < kEntriesWorthThreads ? 1 : threads_;
    const std::size_t share = std::min(kBlockLanes, round_up((count + threads - 1) / threads, linear::kLaneUnit));
    Rows rows(count);
    parallel_for(threads, (count + share - 1) / share, [&](std::size_t i) {
      const std::size_t size = std::min(share, count - i * share);
      Block<F>& block = blocks_[i % threads];
      block.start(matrix, tails, size);
      fill(block, i * share, size);
      Rows own = block.finish(schedule);
      std::move(own.begin(), own.end(), rows.begin() + static_cast<std::ptrdiff_t>(i * share));
    });
    return rows;
  }

  static std::vector<ReducedRow<F>> rows_of(linear::Echelon<F>& echelon) {
    std::vector<ReducedRow<F>> rows;
    for (std::size_t i = 0; i < echelon.rank(); ++i) {
      echelon.rows()[i][echelon.pivots()[i]] = {};
      rows.push_back({echelon.pivots()[i], true, {}, std::move(echelon.rows()[i])});
    }
    std::ranges::sort(rows, {}, &ReducedRow<F>::lead);
    return rows;
  }

  F field_;
  unsigned threads_;
  Random random_;
  std::vector<Block<F>> blocks_;
  bool rank_is_growing_ = true;
};

}  // namespace gb::f4
