#include "gb/poly/integer_bytes.hpp"

namespace gb {

// Twice the number of words, plus one if negative; then the words of the absolute value.
void append_integer(std::string& bytes, const Integer& value) {
  std::vector<ulong> words(value.bits() / 64 + 1);
  append_leb128(bytes, 2 * words.size() + (value.is_negative() ? 1 : 0));
  fmpz_get_ui_array(words.data(), std::ssize(words), (value.is_negative() ? -value : value).raw());
  char* place = append_room(bytes, 8 * words.size());
  for (const ulong word : words) store_little_endian(word, std::exchange(place, place + 8));
}

Integer read_integer(ByteCursor& cursor) {
  const std::uint32_t head = cursor.count();
  expect_of_bytes(head >= 2);
  std::vector<ulong> words(head / 2);
  for (ulong& word : words) word = load_little_endian<ulong>(cursor.take(8).data());
  Integer value;
  fmpz_set_ui_array(value.raw(), words.data(), std::ssize(words));
  if (head % 2 != 0) value.negate();
  return value;
}

void append_integers(std::string& bytes, std::span<const Integer> values) {
  append_leb128(bytes, values.size());
  for (const Integer& value : values) append_integer(bytes, value);
}

std::vector<Integer> read_integers(ByteCursor& cursor) {
  std::vector<Integer> values(cursor.count());
  for (Integer& value : values) value = read_integer(cursor);
  return values;
}

void append_polynomials(std::string& bytes, const PolynomialList& list) {
  append_leb128(bytes, list.monomials.size());
  for (MonomialId id = 0; id < list.monomials.size(); ++id) {
    append_leb128(bytes, list.monomials[id].size());
    for (const Power power : list.monomials[id]) {
      append_leb128(bytes, power.variable);
      append_leb128(bytes, power.exponent);
    }
  }
  append_leb128(bytes, list.size());
  for (const CompactPolynomial& f : list.polynomials) {
    append_integers(bytes, f.numerators);
    append_integers(bytes, f.denominators);
    for (const MonomialId id : f.monomials) append_leb128(bytes, id);
  }
}

PolynomialList read_polynomials(ByteCursor& cursor) {
  PolynomialList list;
  for (std::uint32_t left = cursor.count(); left != 0; --left) {
    Monomial m(cursor.count());
    for (Power& power : m) power = {cursor.below(kMaxDegree), cursor.below(kMaxDegree + 1)};
    list.monomials.intern(m);
  }
  list.polynomials.resize(cursor.count());
  for (CompactPolynomial& f : list.polynomials) {
    f.numerators = read_integers(cursor);
    f.denominators = read_integers(cursor);
    f.monomials.resize(f.numerators.size());
    for (MonomialId& id : f.monomials) id = cursor.below(list.monomials.size());
  }
  return list;
}

}  // namespace gb
