// Arb's numbers as values. Arb is a library of its own beside FLINT 2, and a part of FLINT 3.
#pragma once

#include <cstdint>
#include <utility>

#include "gb/poly/integer.hpp"

#if __FLINT_RELEASE >= 30000
#include <flint/acb.h>
#else
#include <acb.h>
#endif

namespace gb::solve::roots {

// A precision, or the binary logarithm of a size.
using Bits = std::int64_t;

// The precision of estimates and of error bounds.
constexpr Bits kRoughPrecision = 64;

inline void initialize(mag_struct* x) { mag_init(x); }
inline void initialize(arb_struct* x) { arb_init(x); }
inline void initialize(acb_struct* x) { acb_init(x); }
inline void release(mag_struct* x) { mag_clear(x); }
inline void release(arb_struct* x) { arb_clear(x); }
inline void release(acb_struct* x) { acb_clear(x); }
inline void assign(mag_struct* x, const mag_struct* y) { mag_set(x, y); }
inline void assign(arb_struct* x, const arb_struct* y) { arb_set(x, y); }
inline void assign(acb_struct* x, const acb_struct* y) { acb_set(x, y); }

// Starts as zero, and converts to the pointer that Arb takes. An array of these is an array of Arb's.
template <class Struct>
class ArbValue {
 public:
  ArbValue() { initialize(&value_); }
  ArbValue(const ArbValue& other) : ArbValue() { assign(&value_, other); }
  ArbValue(ArbValue&& other) noexcept : ArbValue() { std::swap(value_, other.value_); }
  ArbValue& operator=(ArbValue other) noexcept {
    std::swap(value_, other.value_);
    return *this;
  }
  ~ArbValue() { release(&value_); }

  operator Struct*() { return &value_; }
  operator const Struct*() const { return &value_; }
  Struct* operator->() { return &value_; }
  const Struct* operator->() const { return &value_; }

 private:
  Struct value_;
};

using Bound = ArbValue<mag_struct>;
using Ball = ArbValue<arb_struct>;
using ComplexBall = ArbValue<acb_struct>;

// Stands for the logarithm of zero, and leaves room for arithmetic.
constexpr Bits kSizeOfZero = -(Bits{1} << 40);

// The least k with x < 2^k.
inline Bits size_of(const Bound& x) {
  if (mag_is_special(x) != 0) return mag_is_zero(x) != 0 ? kSizeOfZero : -kSizeOfZero;
  return fmpz_get_si(MAG_EXPREF(x));
}

inline Bound upper_bound(const ComplexBall& z) {
  Bound bound;
  acb_get_mag(bound, z);
  return bound;
}

inline Bound lower_bound(const ComplexBall& z) {
  Bound bound;
  acb_get_mag_lower(bound, z);
  return bound;
}

// Of a disc about the midpoint that covers the ball.
inline Bound radius_of(const ComplexBall& z) {
  Bound radius;
  mag_hypot(radius, arb_radref(acb_realref(z)), arb_radref(acb_imagref(z)));
  return radius;
}

inline ComplexBall difference(const ComplexBall& a, const ComplexBall& b) {
  ComplexBall result;
  acb_sub(result, a, b, kRoughPrecision);
  return result;
}

}  // namespace gb::solve::roots
