// An ideal as files hold it.
#pragma once

#include <string>

#include "gb/poly/ideal.hpp"

namespace gb::formats {

struct NamedIdeal {
  Ideal ideal;
  std::string name = {};  // any text; empty if it has none
};

}  // namespace gb::formats
