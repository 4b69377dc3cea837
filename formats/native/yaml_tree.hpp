// One YAML document as a tree. The library tells only where each node starts, so the ends are found here. Aliases are
// expanded, within limits on their size and depth.
#pragma once

#include "formats/document/tree.hpp"

namespace gb::formats {

// `main_key` is for the error if there is no document, and `at_second_document` is the error if there are more.
TreeBuilder read_yaml_tree(const Snippet& document, std::string_view main_key, std::string_view at_second_document);

// The first offset from `at` that is in no blank and no comment, or the size of the text.
std::size_t skip_yaml_space(std::string_view text, std::size_t at);

}  // namespace gb::formats
