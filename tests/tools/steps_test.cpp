#include "tools/tool_test.hpp"

namespace gb::test {
namespace {

using Steps = ToolTest;

TEST_F(Steps, LeaveTheResultAlone) {
  for (const std::string options : {"", " --minimal", " --field 7 --order lex --to json", " --certificate"}) {
    const std::string command = "gb-gen cyclic 4 | gb-basis" + options;
    const Outcome outcome = run(command + " --steps");
    EXPECT_EQ(outcome.out, output_of(command + " --algorithm buchberger"));
    EXPECT_THAT(outcome.err, AllOf(HasSubstr("product criterion"), HasSubstr("chain criterion"), HasSubstr("Drop f")));
  }
}

TEST_F(Steps, EndWithTheBasisThatIsPrinted) {
  const std::string command = "gb-basis -e '2x + 2y, y - 1' --steps";
  EXPECT_THAT(run(command).err, HasSubstr("  g2 = g1 + (x + 1), so g2 becomes x + 1\n"));
  const Outcome minimal = run(command + " --minimal");
  EXPECT_THAT(minimal.err, EndsWith("  g1 = y - 1  (from f2)\n  g2 = x + y  (from f1)\n\n"));
  EXPECT_THAT(minimal.out, EndsWith("\ny - 1\nx + y\n"));
}

TEST_F(Steps, TellTheZeroAndUnitIdeals) {
  EXPECT_THAT(run("gb-basis --steps -e 0").err, HasSubstr("the zero ideal"));
  EXPECT_THAT(run("gb-basis --steps -e 'x, x - 2, x*y'").err, HasSubstr("f4 is a nonzero constant"));
}

TEST_F(Steps, LabelsDifferFromVariables) {
  EXPECT_THAT(run("gb-basis --steps -e 'f1 - f2'").err, HasSubstr("  f#1 = f1 - f2\n"));
}

TEST_F(Steps, RefuseWhatTheyCannotTell) {
  expect_refusal("gb-basis -e x --steps --algorithm f4", 2, "--steps tells Buchberger's algorithm");
  expect_refusal("gb-basis -e x --steps --max-degree 2", 2, "--max-degree");
}

}  // namespace
}  // namespace gb::test
