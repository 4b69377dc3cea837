#include "gb/modular/recording.hpp"

#include <memory>

namespace gb::modular {

std::optional<Residues> Recording::replay(std::uint32_t prime, Residues input, const Context& context) const {
  for (const Stage& stage : stages_) {
    std::optional<Residues> output = stage(prime, input, context);
    if (!output) return std::nullopt;
    input = std::move(*output);
  }
  return input;
}

f4::Trace* add_trace(Recording* recording) {
  if (recording == nullptr) return nullptr;
  const auto trace = std::make_shared<f4::Trace>();
  recording->add([trace](std::uint32_t prime, const Residues& input, const Context& context) {
    return trace->replay(prime, input, context);
  });
  return trace.get();
}

}  // namespace gb::modular
