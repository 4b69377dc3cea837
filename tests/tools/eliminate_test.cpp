#include "tools/tool_test.hpp"

namespace gb::test {
namespace {

using GbEliminate = ToolTest;

TEST_F(GbEliminate, KeepsTheSequenceOfTheRing) {
  write("cubic.gb", "vars: x, t, y\nx = t^2, y = t^3\n");
  const std::string result = output_of("gb-eliminate cubic.gb --drop t");
  EXPECT_THAT(result, AllOf(HasSubstr("vars: x, y\n"), EndsWith("\nx^3 - y^2\n")));
  EXPECT_EQ(output_of("gb-eliminate cubic.gb --keep y --keep x"), result);
}

TEST_F(GbEliminate, TheOrderIsThatOfTheResult) {
  const auto order = [&](const std::string& header, const std::string& option) {
    write("in.gb", "order: " + header + "\nx = t^2, y = t^3\n");
    return output_of("gb-eliminate in.gb --drop t --to json " + option + " | jq -j .order");
  };
  EXPECT_EQ(order("lex", ""), "lex");
  EXPECT_EQ(order("grlex", ""), "grlex");
  EXPECT_EQ(order("weight(1,2,3)", ""), "grevlex");
  EXPECT_EQ(order("lex", "--order 'weight(1,5)'"), "weight(1,5)");
}

TEST_F(GbEliminate, DropsAllVariablesOrNone) {
  EXPECT_EQ(polynomials_of("gb-eliminate -e 'x, x - 1' --drop x"), "1\n");
  EXPECT_EQ(polynomials_of("gb-eliminate -e 'x - 1' --keep ''"), "");
  EXPECT_EQ(output_of("gb-eliminate -e 'x^2 - y, x*y' --drop ''"), output_of("gb-basis -e 'x^2 - y, x*y'"));
}

TEST_F(GbEliminate, RefusesBadUsage) {
  expect_refusal("gb-eliminate -e x", 2, "exactly one of");
  expect_refusal("gb-eliminate -e x,y --drop x --keep y", 2, "exactly one of");
  expect_refusal("gb-eliminate -e x,y --drop z", 2, "--drop names the unknown variable 'z' (the variables are x, y)");
}

class Implicitize : public ToolTest {
 protected:
  [[nodiscard]] std::string image(const std::string& map) const { return polynomials_of(command(map)); }
  static std::string command(const std::string& map) { return "gb-eliminate --implicitize -e '" + map + "'"; }
};

TEST_F(Implicitize, ReadsNestedFractionsAndSumsOfThem) {
  EXPECT_EQ(image("x = t, y = 1/(1 + 1/(1 + 1/t))"), "x*y - 1/2*x + 1/2*y - 1/2\n");
  EXPECT_EQ(image("x = t, y = 1/(t + 1) + 3/(2 + 2t) - t^-1"), "x^2*y + x*y - 3/2*x + 1\n");
  EXPECT_EQ(image("x = t, y = (t^2 - 1)/(t - 1)/t*2"), "x*y - 2*x - 2\n");
  EXPECT_EQ(image("x = t, y = (1/t + 1)^-2"), "x^2*y - x^2 + 2*x*y + y\n");
  EXPECT_EQ(image("x = 1, y = 1/2"), "y - 1/2\nx - 1\n");
}

TEST_F(Implicitize, OrdersTheCoordinatesAsWrittenUnlessDeclared) {
  const auto variables = [&](const std::string& option) {
    return output_of(command("y = s*t, x = t") + option + " --to json | jq -j '.vars | add'");
  };
  EXPECT_EQ(variables(""), "yx");
  EXPECT_EQ(variables(" --vars s,t"), "yx");
  EXPECT_EQ(variables(" --vars x,y"), "xy");
  EXPECT_EQ(variables(" --vars x,t,y,s"), "xy");
  expect_refusal(command("y = t, x = t") + " --vars x,t", 2, "-e:1:1: error: unknown variable 'y'");
}

TEST_F(Implicitize, ReadsStreamsWithHeadersInAnyFormat) {
  write("maps",
        "field: 5\norder: lex\nx = 6t^2 + # wrapped\n  1\ny = t\n---\n"
        R"({"polys": ["u = 1/t", "v = t"]})");
  EXPECT_EQ(polynomials_of("gb-eliminate --implicitize maps"), "x - y^2 - 1\n---\nu*v - 1\n");
}

TEST_F(Implicitize, RefusesWhatIsNoMap) {
  expect_refusal(command("x = t, x = 2"), 2, "-e:1:8: error: 'x' is on the left of two equations");
  expect_refusal(command("x = y + t, y = t"), 2, "-e:1:5: error: 'y' is on the left of an equation");
  expect_refusal(command("x - t"), 2, "expected a variable alone on the left");
  expect_refusal(command("x = 1/2t"), 2, "could be (1/2)*t or 1/(2*t)");
  expect_refusal(command("x = 1/(1/t + 1 - (t + 1)/t)"), 2, "division by zero");
  expect_refusal(command("x = 1/(5t)") + " --field 5", 2, "division by zero");
  expect_refusal(command("x = t^(1/t)"), 2, "cannot divide by 't'");
  expect_refusal(command("x = 1/(1 + s + t)^100000"), 3, "passes the limit");
}

}  // namespace
}  // namespace gb::test
