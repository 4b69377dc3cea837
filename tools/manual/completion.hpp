// Completion scripts. Each is for one tool, and needs no other file and no package besides its shell.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "tools/options/tool.hpp"

namespace gb::tools::manual {

std::string bash_completion(const Tool& tool);
std::string zsh_completion(const Tool& tool);
std::string fish_completion(const Tool& tool);

// What the three have in common.

enum class ValueKind : std::uint8_t { none, file, directory, other };
ValueKind value_kind(const Option& option);

// With --help and --version. They only describe, and take nothing.
std::vector<Option> offered_options(const Tool& tool);
// The values to offer, between spaces. Each is a word that no shell needs quoted.
std::string offered_values(const Option& option);
// One word, for bash, zsh and fish alike.
std::string shell_word(const std::string& text);

}  // namespace gb::tools::manual
