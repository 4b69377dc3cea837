// Writes a stream of ideals in canonical form.
#pragma once

#include <functional>
#include <string_view>

#include "formats/format.hpp"
#include "formats/named_ideal.hpp"
#include "gb/base/context.hpp"

namespace gb::formats {

// Takes the output in pieces, most of them large, always on the calling thread. It throws if it fails.
using ByteSink = std::function<void(std::string_view bytes)>;

struct Output {
  const ByteSink& sink;
  const Context& context;
  bool is_first = true;  // in its stream
};

// Writes one result that is more than an ideal.
using ResultWriter = std::function<void(Format format, const Output& output)>;

class IdealWriter {
 public:
  IdealWriter(Format format, ByteSink sink, const Context& context)
      : format_(format), sink_(std::move(sink)), context_(context) {}

  // Writes the polynomials in the scale that they have, after a separator if this is not the first ideal; on return the
  // sink has all of it. If the format cannot hold the ideal, throws InputError before writing anything.
  void write(const NamedIdeal& named);
  void write_result(const ResultWriter& write);

 private:
  Format format_;
  ByteSink sink_;
  Context context_;
  bool is_first_ = true;
};

}  // namespace gb::formats
