#include "tools/tool_test.hpp"

namespace gb::test {
namespace {

using GbGen = ToolTest;

TEST_F(GbGen, WritesANamedSystemInNumberedVariables) {
  EXPECT_EQ(output_of("gb-gen cyclic 2"),
            "name: cyclic-2\nfield: QQ\nvars: x1, x2\norder: grevlex\nx1 + x2\nx1*x2 - 1\n");
}

TEST_F(GbGen, TakesTheRingFromTheOptions) {
  EXPECT_EQ(output_of("gb-gen --field 7 noon --order lex 2 --vars u,v"),
            "name: noon-2\nfield: GF(7)\nvars: u, v\norder: lex\n3*u*v^2 + 3*u + 3\n3*u^2*v + 3*v + 3\n");
}

TEST_F(GbGen, TheSeedNamesTheQuadrics) {
  EXPECT_EQ(output_of("gb-gen quadrics 3"), output_of("gb-gen quadrics 3 --seed 0"));
  EXPECT_NE(output_of("gb-gen quadrics 3"), output_of("gb-gen quadrics 3 --seed 1"));
}

TEST_F(GbGen, RefusesWhatIsNoSystem) {
  expect_refusal("gb-gen", 2, "FAMILY is missing");
  expect_refusal("gb-gen cyclic", 2, "N is missing");
  expect_refusal("gb-gen cyclik 3", 2, "one of cyclic, katsura, eco, noon, reimer, quadrics, not 'cyclik'");
  expect_refusal("gb-gen cyclic 0", 2, "from 1 to");
  for (const std::string n : {"-3", "3.5", "three", "''"}) expect_refusal("gb-gen cyclic " + n, 2, "whole number");
  expect_refusal("gb-gen cyclic 3 4", 2, "unexpected argument '4'");
  expect_refusal("gb-gen cyclic 3 --vars x,y", 2, "all 3 variables");
  expect_refusal("gb-gen cyclic 3 -e x", 2, "unknown option '-e'");
}

TEST_F(GbGen, RefusesSizesPastTheLimit) {
  for (const std::string n : {"201", "4294967299", "99999999999999999999999"}) {
    expect_refusal("gb-gen cyclic " + n, 3, "limit of 200");
  }
}

}  // namespace
}  // namespace gb::test
