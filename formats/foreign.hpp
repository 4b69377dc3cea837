// Recognises the files of other systems, which must never pass for text: `poly f = x2;` would read as poly*f - x2.
#pragma once

#include <string_view>

namespace gb::formats {

bool is_phcpack(std::string_view document);
bool is_xml(std::string_view document);
bool is_magma(std::string_view document);
bool is_sage(std::string_view document);
bool is_singular(std::string_view document);
bool is_macaulay2(std::string_view document);

}  // namespace gb::formats
