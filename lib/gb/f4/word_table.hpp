// Numbers keys of a fixed count of words, such as packed monomials, in the sequence in which they first come.
#pragma once

#include <cstdint>

#include "gb/base/aligned.hpp"
#include "gb/f4/packing.hpp"

namespace gb::f4 {

class WordTable {
 public:
  using Id = std::uint32_t;

  explicit WordTable(std::size_t words) : words_(words) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  // Valid until the next insertion.
  const Word* operator[](std::size_t id) const { return &keys_[id * words_]; }

  Id insert(const Word* key);
  // Inserts offset + key, word by word, for each of `count` consecutive keys. Returns the bitwise or of all those
  // words.
  Word insert_sums(const Word* offset, const Word* keys, std::size_t count, Id* ids);

 private:
  struct Slot {
    std::uint32_t hash = 0;
    Id id_plus_one = 0;
  };

  void make_room(std::size_t count);
  template <std::size_t FixedWords, class Key>
  Word insert_each(std::size_t count, Key key, Id* ids);

  std::size_t words_;
  std::size_t size_ = 0;
  AlignedVector<Word> keys_;
  AlignedVector<Slot> slots_;
};

}  // namespace gb::f4
