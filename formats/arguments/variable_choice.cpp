#include "formats/arguments/variable_choice.hpp"

#include "formats/document/ring_spec.hpp"
#include "formats/expression/variables.hpp"
#include "formats/input/characters.hpp"

namespace gb::formats {

void VariableChoice::add(std::string_view text) {
  for (std::string& name : parse_vars_option(text, option_)) names_.push_back(std::move(name));
  is_given_ = true;
}

VariableChoice::Split VariableChoice::among(std::span<const std::string> variables) const {
  const VariableIndex in_ring(variables);
  for (const std::string& name : names_) {
    if (in_ring.find(name)) continue;
    throw InputError(option_ + " names the unknown variable " + cited(name) + " (" + in_ring.listing() + ")");
  }
  const VariableIndex named(names_);
  Split split;
  for (const std::string& variable : variables)
    (named.find(variable) ? split.chosen : split.others).push_back(variable);
  return split;
}

}  // namespace gb::formats
