#include <gmock/gmock.h>

#include "formats/picture/axes.hpp"
#include "formats/picture/steps.hpp"
#include "support/algebra.hpp"

namespace gb::formats::picture {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

std::string document_of(const Figure& figure) {
  std::string text;
  const ByteSink sink = [&](std::string_view bytes) { text += bytes; };
  const Context context;
  figure.write({sink, context});
  return text;
}

std::string axes_over(const plot::Range& range) {
  Figure figure("", "", 500 * kPixel);
  draw_axes(figure, {{}, 420 * kPixel}, {{range, range}}, {"x", "y"});
  return document_of(figure);
}

TEST(PictureText, NumbersKeepTheirValue) {
  const std::vector<std::pair<solve::Decimal, std::string>> cases{
      {{0, 5}, "0"},       {{-250, -3}, "−0.25"}, {{12, 3}, "12000"}, {{15, -10}, "1.5·10⁻⁹"},
      {{1, 400}, "10⁴⁰⁰"}, {{-100, 7}, "−10⁹"},   {{7, -4}, "0.0007"}};
  for (const auto& [number, text] : cases) EXPECT_EQ(typeset(number), text);
}

TEST(PictureText, PolynomialsShowWhereTheyAreCut) {
  const auto text_of = [](const std::string& text, Length room) {
    const Ideal ideal = test::ideal_of(text);
    return typeset(ideal.ring, ideal.generators.expand(0), room * kPixel);
  };
  EXPECT_EQ(text_of("-x^2*y + y/2 - 3", 400), "−x²y + 1/2 y − 3");
  EXPECT_EQ(text_of("2*x1*x2^10 - 0.001", 400), "2x1·x2¹⁰ − 0.001");
  EXPECT_EQ(text_of("(x - 1)^9", 150), "x⁹ − 9x⁸ + … − 1");
}

TEST(PictureText, MarkupAndForbiddenCharactersStayText) {
  const Figure figure("<a>&]]>\x01\xFF\xEF\xBF\xBF", "α", 500 * kPixel);
  EXPECT_THAT(document_of(figure), HasSubstr("<title>&lt;a&gt;&amp;]]&gt;\uFFFD\uFFFD\uFFFD: α</title>"));
}

TEST(PictureAxes, LongNumbersMoveIntoTheName) {
  using plot::power_of_ten;
  EXPECT_THAT(axes_over({-1, 4}), AllOf(HasSubstr(">x<"), HasSubstr(">−0.5<"), HasSubstr(">3<")));
  EXPECT_THAT(axes_over({-1000, power_of_ten(-9)}), AllOf(HasSubstr(">x + 1000<"), HasSubstr(">2·10⁻¹⁰<")));
  EXPECT_THAT(axes_over({power_of_ten(-3000) * -95, power_of_ten(-3000) * 8}),
              AllOf(HasSubstr(">y / 10⁻³⁰⁰¹<"), HasSubstr(">−930<")));
}

TEST(PictureSteps, DepthsCountTheStandardMonomials) {
  const Ideal ideal = test::ideal_of("x^3, y^4, x*y*z, y^2*z^2");
  const Steps steps = steps_of(ideal.ring, ideal.generators);
  EXPECT_EQ(steps.depth(2, {2, 0, 0}), std::nullopt);
  EXPECT_EQ(steps.depth(2, {1, 1, 0}), 1);
  EXPECT_EQ(steps.depth(2, {0, 3, 0}), 2);
  EXPECT_EQ(steps.depth(0, {0, 4, 0}), 0);
}

TEST(PictureSteps, OnlyAnAxisWithUnseenStepsLeavesItsScale) {
  const Ideal ideal = test::ideal_of("x^1000000, x^5*y^700, y^2000");
  const Steps steps = steps_of(ideal.ring, ideal.generators);
  EXPECT_THAT(steps.runs[0], ElementsAre(0, 5, 1000000));
  EXPECT_TRUE(steps.is_to_scale(1));
  EXPECT_THAT(steps.corners, ElementsAre(Site{2, 0, 0}, Site{1, 700, 0}, Site{0, 2000, 0}));
  EXPECT_EQ(steps.name_of(steps.corners[1]), "x⁵y⁷⁰⁰");
}

}  // namespace
}  // namespace gb::formats::picture
