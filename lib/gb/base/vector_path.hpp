// The instruction sets that the arithmetic kernels are compiled for.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace gb {

enum class VectorPath : std::uint8_t { portable, avx2, avx512 };

inline constexpr std::array kVectorPaths{VectorPath::portable, VectorPath::avx2, VectorPath::avx512};

std::string_view name_of(VectorPath path);
bool is_available(VectorPath path);
VectorPath best_vector_path();

}  // namespace gb
