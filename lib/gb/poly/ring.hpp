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

  [[nodiscard]] Ring over(Field other) const { return {std::move(other), variables, order}; }
  [[nodiscard]] Ring ordered_by(MonomialOrder other) const { return {field, variables, std::move(other)}; }
  [[nodiscard]] Ring in_grevlex() const {
    return ordered_by(MonomialOrder::basic(BasicOrder::grevlex, variables.size()));
  }
  friend bool operator==(const Ring&, const Ring&) = default;
};

}  // namespace gb
