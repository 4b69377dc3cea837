#include "gb/basis/basis.hpp"
#include "tools/common/run.hpp"

int main(int argc, char** argv) {
  using namespace gb;
  using namespace gb::tools;

  BasisOptions options;
  const Tool tool{
      .name = "gb-basis",
      .summary = "Compute the reduced Gröbner basis of each ideal.",
      .example = "gb-basis -e 'x^2 + y^2 = 4, x*y = 1' --order lex",
      .options = {choice(
          "--algorithm", "NAME", "How to compute it (default: auto)", options.algorithm,
          {{"auto", Algorithm::automatic}, {"f4", Algorithm::f4}, {"buchberger", Algorithm::buchberger}})},
  };
  return run_tool(tool, argc, argv, [&](Run& run) {
    run.for_each_ideal([&](formats::NamedIdeal named) {
      named.ideal = groebner_basis(std::move(named.ideal), options, run.context());
      run.write_ideal(std::move(named), Scale::monic);
      return ExitCode::done;
    });
  });
}
