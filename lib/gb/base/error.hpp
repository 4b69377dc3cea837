// The two ways in which a request can fail through no fault of the library. Any other exception is a bug.
#pragma once

#include <stdexcept>

namespace gb {

// The request makes no sense: a modulus that is not prime, a matrix that is not a monomial order.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// The request makes sense, but passes a stated limit.
class LimitError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace gb
