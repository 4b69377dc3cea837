#include "gb/base/vector_path.hpp"
#include "tools/tool_test.hpp"

namespace gb::test {
namespace {

using GbBasis = ToolTest;

TEST_F(GbBasis, PrintsTheRingAndTheReducedBasis) {
  EXPECT_THAT(output_of("gb-basis -e 'x^2 + y^2 = 4, x*y = 1' --order lex"),
              AllOf(StartsWith("field: QQ\nvars: x, y\norder: lex\nbasis: reduced, proved, "),
                    EndsWith("\ny^4 - 4*y^2 + 1\nx + y^3 - 4*y\n")));
}

TEST_F(GbBasis, AnswersForTheZeroAndUnitIdeals) {
  EXPECT_EQ(polynomials_of("echo 'vars: x' | gb-basis"), "");
  EXPECT_EQ(polynomials_of("gb-basis -e 'x - 1, x - 2'"), "1\n");
}

TEST_F(GbBasis, OptionsOverrideTheHeader) {
  write("in.gb", "field: QQ\nvars: x, y\norder: grevlex\n2x^2 - y\n");
  EXPECT_EQ(polynomials_of("gb-basis in.gb"), "x^2 - 1/2*y\n");
  EXPECT_EQ(polynomials_of("gb-basis in.gb --field 'GF(7)' --vars y,x --order lex"), "y - 2*x^2\n");
}

TEST_F(GbBasis, IntegerClearsDenominatorsOverTheRationalsOnly) {
  EXPECT_EQ(polynomials_of("gb-basis --integer -e '-x/4 + 1/6'"), "3*x - 2\n");
  EXPECT_EQ(polynomials_of("gb-basis --integer -e '3x - 2' --field 7"), "x - 3\n");
}

TEST_F(GbBasis, ConvertsBetweenScalesWithoutComputingAgain) {
  const std::string monic = output_of("gb-gen katsura 4 | gb-basis | tee monic.gb");
  const std::string integer = output_of("gb-gen katsura 4 | gb-basis --integer | tee integer.gb");
  EXPECT_NE(monic, integer);
  EXPECT_EQ(output_of("gb-basis integer.gb"), monic);
  EXPECT_EQ(output_of("gb-basis --integer monic.gb"), integer);
  EXPECT_THAT(run("gb-basis -v --algorithm f4 integer.gb").err, Not(HasSubstr(", matrix ")));
}

TEST_F(GbBasis, ComputesAgainAfterAnEditOrAChangeOfOrder) {
  write("basis.gb", output_of("gb-basis -e 'x^2 - y, x*y - 1'"));
  EXPECT_EQ(polynomials_of("(cat basis.gb; echo 'x - 1') | gb-basis"), "y - 1\nx - 1\n");
  EXPECT_EQ(polynomials_of("gb-basis basis.gb --order lex"), "y^3 - 1\nx - y^2\n");
}

TEST_F(GbBasis, TheAlgorithmsAgree) {
  for (const std::string field : {"QQ", "2", "32003"}) {
    const std::string pipeline = "gb-gen cyclic 4 --field " + field + " | gb-basis --algorithm ";
    const std::string expected = polynomials_of(pipeline + "buchberger");
    EXPECT_THAT(expected, StartsWith("x1 + x2 + x3 + x4\n"));
    EXPECT_EQ(polynomials_of(pipeline + "f4"), expected);
    EXPECT_EQ(polynomials_of(pipeline + "auto"), expected);
  }
}

TEST_F(GbBasis, MarksMinimalAndTruncatedBasesSoThatNeitherPassesForReduced) {
  write("in.gb", "x^2\nx*y + y^2\n");
  const std::string reduced = output_of("gb-basis in.gb");
  EXPECT_THAT(output_of("gb-basis in.gb --minimal | tee minimal.gb"), HasSubstr("basis: minimal, proved, "));
  EXPECT_THAT(output_of("gb-basis in.gb --max-degree 2 | tee truncated.gb"),
              AllOf(HasSubstr("basis: truncated at degree 2, proved, "), Not(HasSubstr("y^3"))));
  EXPECT_EQ(output_of("gb-basis minimal.gb"), reduced);
  EXPECT_EQ(output_of("gb-basis truncated.gb"), reduced);
  expect_refusal("gb-basis in.gb --max-degree -1", 2, "--max-degree must be a whole number");
}

TEST_F(GbBasis, ProvesOnRequestButNotFromAProbableInput) {
  EXPECT_THAT(output_of("gb-gen katsura 8 | gb-basis | tee probable.gb"), HasSubstr("reduced, probable"));
  EXPECT_THAT(output_of("gb-gen katsura 8 | gb-basis --prove"), HasSubstr("reduced, proved"));
  expect_refusal("gb-basis --prove probable.gb", 2, "prov");
}

TEST_F(GbBasis, NeitherThreadsNorVectorPathsChangeAByte) {
  for (const std::string field : {"QQ", "1073741827"}) {
    write("in.gb", output_of("gb-gen katsura 6 --field " + field));
    const std::string expected = output_of("gb-basis -j 1 in.gb");
    EXPECT_EQ(output_of("gb-basis -j 5 in.gb"), expected);
    for (const VectorPath path : kVectorPaths) {
      const std::string script = "GB_VECTOR=" + std::string(name_of(path)) + " gb-basis in.gb";
      if (is_available(path)) {
        EXPECT_EQ(output_of(script), expected);
      } else {
        expect_refusal(script, 2, "which this CPU lacks");
      }
    }
  }
}

}  // namespace
}  // namespace gb::test
