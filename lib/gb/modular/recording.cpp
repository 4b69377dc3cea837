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

PolynomialList rearranged(PolynomialList list, const std::function<PolynomialList(PolynomialList)>& change,
                          Recording* recording) {
  if (recording == nullptr) return change(std::move(list));
  // Each term carries its own position through the change, counting from 1 so that none looks like zero.
  std::vector<Integer> values;
  values.reserve(list.term_count());
  for (CompactPolynomial& f : list.polynomials) {
    for (Integer& numerator : f.numerators) values.push_back(std::exchange(numerator, std::ssize(values) + 1));
  }
  list = change(std::move(list));
  std::vector<std::size_t> sources;
  for (CompactPolynomial& f : list.polynomials) {
    for (Integer& numerator : f.numerators) numerator = values[sources.emplace_back(numerator.to_word() - 1)];
  }
  recording->add([sources = std::move(sources)](std::uint32_t, const Residues& input, const Context&) {
    Residues output(sources.size());
    for (std::size_t i = 0; i < sources.size(); ++i) output[i] = input[sources[i]];
    return output;
  });
  return list;
}

}  // namespace gb::modular
