#include "gb/base/vector_path.hpp"

namespace gb {

std::string_view name_of(VectorPath path) {
  constexpr std::array<std::string_view, kVectorPaths.size()> kNames{"portable", "avx2", "avx512"};
  return kNames[static_cast<std::size_t>(path)];
}

bool is_available(VectorPath path) {
#ifdef __x86_64__
  if (path == VectorPath::avx2) return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
  if (path == VectorPath::avx512) return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq");
#endif
  return path == VectorPath::portable;
}

VectorPath best_vector_path() {
  if (is_available(VectorPath::avx512)) return VectorPath::avx512;
  return is_available(VectorPath::avx2) ? VectorPath::avx2 : VectorPath::portable;
}

}  // namespace gb
