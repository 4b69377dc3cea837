// A polynomial ring with a monomial order.
#pragma once

#include <string>
#include <vector>

#include "gb/poly/field.hpp"
#include "gb/poly/order.hpp"

namespace gb {

struct Ring {
  Field field;
  std::vector<std::string> variables;  // distinct; the first is the largest
  MonomialOrder order;                 // on that many variables

  friend bool operator==(const Ring&, const Ring&) = default;
};

}  // namespace gb
