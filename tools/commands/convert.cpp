#include "tools/commands/commands.hpp"
#include "tools/run/parameters.hpp"

namespace gb::tools {

Command convert_command() {
  const Tool tool{
      .name = "gb-convert",
      .summary = "Rewrite each ideal in another format, computing nothing.",
      .example = "gb-convert -e 'x^2 + y^2 = 4, x*y = 1' --to json",
      .output_formats = formats::ideal_formats_and_picture(),
  };
  return {tool, [](Run& run) {
            for_each_over_any_field(run, [&](auto named) {
              write_ideal(run, std::move(named), Scale::as_given);
              return ExitCode::done;
            });
          }};
}

}  // namespace gb::tools
