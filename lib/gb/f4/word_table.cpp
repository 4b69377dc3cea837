#include "gb/f4/word_table.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "gb/base/error.hpp"
#include "gb/base/hash.hpp"

namespace gb::f4 {

void WordTable::make_room(std::size_t count) {
  constexpr std::size_t kMostKeys = std::size_t{1} << 31;
  if (2 * (size_ + count) <= slots_.size()) return;
  if (size_ + count > kMostKeys) throw LimitError("a matrix passes the limit of 2^31 columns");
  AlignedVector<Slot> larger(std::bit_ceil(std::max<std::size_t>(64, 2 * (size_ + count))));
  const std::size_t mask = larger.size() - 1;
  for (const Slot slot : slots_) {
    if (slot.id_plus_one == 0) continue;
    std::size_t place = slot.hash & mask;
    while (larger[place].id_plus_one != 0) place = (place + 1) & mask;
    larger[place] = slot;
  }
  slots_ = std::move(larger);
  keys_.resize(slots_.size() / 2 * words_);
}

// key(i, w) is word w of key i. A batch of slots is fetched before any is probed, so that the cache misses overlap.
template <std::size_t FixedWords, class Key>
Word WordTable::insert_each(std::size_t count, Key key, Id* ids) {
  constexpr std::size_t kBatch = 32;
  const std::size_t words = FixedWords != 0 ? FixedWords : words_;
  make_room(count);
  const std::size_t mask = slots_.size() - 1;
  Slot* const slots = slots_.data();
  Word* const keys = keys_.data();
  Word all_bits = 0;
  std::array<std::uint32_t, kBatch> hashes;
  for (std::size_t first = 0; first < count; first += kBatch) {
    const std::size_t end = std::min(count, first + kBatch);
    for (std::size_t i = first; i < end; ++i) {
      Word hash = 0;
      for (std::size_t w = 0; w < words; ++w) {
        all_bits |= key(i, w);
        const Unsigned128 spread = Unsigned128{hash ^ key(i, w)} * kGoldenRatio;
        hash = static_cast<Word>(spread) ^ static_cast<Word>(spread >> 64);
      }
      hashes[i - first] = static_cast<std::uint32_t>(hash ^ (hash >> 32));
      __builtin_prefetch(slots + (hashes[i - first] & mask));
    }
    for (std::size_t i = first; i < end; ++i) {
      const std::uint32_t hash = hashes[i - first];
      const auto holds_key = [&](Slot slot) {
        Word difference = 0;
        for (std::size_t w = 0; w < words; ++w) difference |= keys[(slot.id_plus_one - 1) * words + w] ^ key(i, w);
        return difference == 0;
      };
      std::size_t place = hash & mask;
      while (slots[place].id_plus_one != 0 && (slots[place].hash != hash || !holds_key(slots[place]))) {
        place = (place + 1) & mask;
      }
      if (slots[place].id_plus_one == 0) {
        for (std::size_t w = 0; w < words; ++w) keys[size_ * words + w] = key(i, w);
        slots[place] = {hash, static_cast<Id>(++size_)};
      }
      ids[i] = slots[place].id_plus_one - 1;
    }
  }
  return all_bits;
}

WordTable::Id WordTable::insert(const Word* key) {
  Id id = 0;
  insert_each<0>(
      1, [key](std::size_t /*i*/, std::size_t w) { return key[w]; }, &id);
  return id;
}

Word WordTable::insert_sums(const Word* offset, const Word* keys, std::size_t count, Id* ids) {
  const auto sums = [=](std::size_t words) {
    return [=](std::size_t i, std::size_t w) { return offset[w] + keys[i * words + w]; };
  };
  switch (words_) {
    case 1:
      return insert_each<1>(count, sums(1), ids);
    case 2:
      return insert_each<2>(count, sums(2), ids);
    default:
      return insert_each<0>(count, sums(words_), ids);
  }
}

}  // namespace gb::f4
