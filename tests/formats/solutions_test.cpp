#include <gtest/gtest.h>

#include "formats/solutions/numbers.hpp"
#include "formats/solutions/table.hpp"

namespace gb::formats {
namespace {

using solve::Approximation;
using solve::Coordinate;
using solve::Decimal;
using solve::Quadratic;

Coordinate near(const Decimal& re, const Decimal& im = {}, const std::optional<Quadratic>& exact = std::nullopt) {
  return {Approximation{re, im, {10, -17}}, exact};
}

CoordinateText over_rationals(const Coordinate& coordinate) { return text_of(Field::rationals(), coordinate); }

std::string table_of(const std::vector<std::string>& variables, const std::vector<solve::Point>& points) {
  std::string text;
  const ByteSink sink = [&](std::string_view bytes) { text += bytes; };
  SinkBuffer out(sink);
  write_table({Field::rationals(), variables, MonomialOrder::basic(BasicOrder::lex, variables.size())}, points, out);
  out.flush();
  return text;
}

TEST(SolutionNumbers, ShowEveryDigitAndNoOther) {
  const std::vector<std::pair<Decimal, std::string>> cases{
      {{0, -16}, "0"},         {{-1250, -3}, "-1.250"}, {{120, 0}, "120"},       {{120, 1}, "1.20e+3"},
      {{-15, -5}, "-0.00015"}, {{15, -6}, "1.5e-5"},    {{-7, -400}, "-7e-400"}, {{314, 998}, "3.14e+1000"}};
  for (const auto& [number, text] : cases) EXPECT_EQ(over_rationals(near(number)).re, text);
  EXPECT_EQ(over_rationals(near({})).radius, "1e-16");
}

TEST(SolutionNumbers, DropZerosOnlyFromWhatIsExact) {
  EXPECT_EQ(over_rationals(near({5000, -4}, {}, Quadratic{{1, 2}})).re, "0.5");
  EXPECT_EQ(over_rationals(near({5000, -4}, {}, Quadratic{{500001, 1000000}})).re, "0.5000");
  EXPECT_EQ(over_rationals(near({10, 2}, {}, Quadratic{{1000}})).re, "1000");
  EXPECT_EQ(over_rationals(near({10, 2}, {}, Quadratic{{1001}})).re, "1.0e+3");
  EXPECT_EQ(over_rationals(near({100, -2}, {}, Quadratic{{1}, {1, 100000}, 2})).re, "1.00");
  const CoordinateText gaussian = over_rationals(near({100, -2}, {-200, -2}, Quadratic{{1}, {-2}, -1}));
  EXPECT_EQ(gaussian.re + " " + gaussian.im, "1 -2");
}

TEST(SolutionNumbers, SpellExactValues) {
  const std::vector<std::pair<Quadratic, std::string>> cases{{{{0}}, "0"},
                                                             {{{-1, 2}}, "-1/2"},
                                                             {{{0}, {-1}, 2}, "-sqrt(2)"},
                                                             {{{-1}, {1}, 2}, "-1 + sqrt(2)"},
                                                             {{{1, 2}, {-3, 2}, -3}, "1/2 - 3/2*sqrt(-3)"}};
  for (const auto& [number, text] : cases) EXPECT_EQ(over_rationals({std::nullopt, number}).exact, text);
  EXPECT_EQ(text_of(Field::modulo(7), {std::nullopt, Quadratic{{3}}}).exact, "3");
  EXPECT_EQ(text_of(Field::modulo(7), {std::nullopt, Quadratic{{4}}}).exact, "-3");
  EXPECT_EQ(text_of(Field::modulo(2), {std::nullopt, Quadratic{{1}}}).exact, "1");
}

TEST(SolutionTable, AlignsOnThePoint) {
  EXPECT_EQ(table_of({"α", "y"}, {{{near({-1234, -2}), near({500, -3}, {}, Quadratic{{1, 2}})}, 2, true},
                                  {{near({1234, -4}), near({}, {-1234, -3})}, 1, false}}),
            "\n"
            "#     α        y                     multiplicity\n"
            "1   -12.34     0.5           (1/2)              2\n"
            "2     0.1234   0   - 1.234i                     1\n");
}

TEST(SolutionTable, GivesEachLongSolutionAParagraph) {
  const Integer digits = power(10, 60);
  const std::string zeros(60, '0');
  EXPECT_EQ(table_of({"x", "yy"}, {{{near({-digits, -60}), near({digits, -60})}, 3, true}}),
            "\nSolution 1, real, multiplicity 3\n  x  = -1." + zeros + "\n  yy =  1." + zeros + "\n");
}

}  // namespace
}  // namespace gb::formats
