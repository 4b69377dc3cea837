#include <gmock/gmock.h>

#include "round_trip.hpp"

namespace gb::formats {
namespace {

using testing::ElementsAre;
using testing::StartsWith;

ByteSource one_at_a_time(const std::string& text) {
  return [all = bytes_of(text)](std::span<char> buffer) { return all(buffer.first(1)); };
}

template <class Unit>
std::string encoded(std::basic_string_view<Unit> text, bool big_endian) {
  std::string bytes;
  for (const Unit unit : text) {
    for (std::size_t i = 0; i < sizeof unit; ++i) {
      bytes += static_cast<char>(unit >> 8 * (big_endian ? sizeof unit - 1 - i : i));
    }
  }
  return bytes;
}

TEST(Decoding, GivesOneResultForEveryEncoding) {
  std::vector<std::string> files{"# ö𝑥\nx² – 1\ny", "\xEF\xBB\xBFx² – 1\r\ny\r\n", "x² – 1\ry\r",
                                 "# \xF6\nx\xB2 \x96\xA0"
                                 "1\ny"};
  for (const bool big_endian : {false, true}) {
    files.push_back(encoded<char16_t>(u"\uFEFF# 𝑥\r\nx² – 1\r\ny", big_endian));
    files.push_back(encoded<char16_t>(u"x² – 1\r\ny", big_endian));
    files.push_back(encoded<char32_t>(U"\uFEFFx² – 1\ny", big_endian));
  }
  for (const std::string& file : files) {
    EXPECT_THAT(outcomes(file), ElementsAre("x^2 - 1, y")) << file;
    EXPECT_THAT(outcomes(IdealReader("test.gb", one_at_a_time(file), {}, {})), ElementsAre("x^2 - 1, y")) << file;
  }
  expect_readings({{encoded<char16_t>(u"α + 𝑥", false), "α + 𝑥"}});
}

TEST(Decoding, RefusesDamage) {
  expect_refusals({
      {encoded<char16_t>(u"\uFEFFx + 1", false) + "2", "input 1:6", "damaged"},
      {std::string("x + y + z + 1 + 2 + 3\0 + 4", 26), "input 1:22", "U+0000"},
      {"x\r\n\r\ny\r?", "input 4:1", "'?'"},
  });
}

TEST(Stream, SeparatesIdeals) {
  EXPECT_THAT(outcomes("---\nx\n--- # next\ny\n---\n"), ElementsAre("x", "y"));
  EXPECT_THAT(outcomes("{\"polys\":[\"x\"]}\n{\n \"polys\": [\n \"y\"]\n} {\"polys\":[]}"), ElementsAre("x", "y", ""));
  EXPECT_THAT(outcomes("%YAML 1.2\n---\npolys: [x]\n...\n---\npolys:\n- y\n...\n"), ElementsAre("x", "y"));
}

TEST(Stream, ReadsOutputsThatWereJoined) {
  const std::vector<NamedIdeal> ideals = read_all("vars: x\n---\nname: b\nx + 1\n---\nname: c\n---\nfield: 5\ny");
  for (const Format format : {Format::text, Format::json, Format::yaml}) {
    std::string joined;
    for (const NamedIdeal& named : ideals) joined += written({named}, format);
    EXPECT_EQ(written(read_all(joined), format), written(ideals, format));
  }
}

TEST(Stream, GoesOnAfterABadIdeal) {
  EXPECT_THAT(outcomes("x +\n---\n---\ny"), ElementsAre(StartsWith("input 1:3"), StartsWith("input 3:1"), "y"));
  EXPECT_THAT(outcomes("{\"polys\":[\"x\n{\"polys\":[\"x?\"]}\n{\"polys\":[\"y\"]}"),
              ElementsAre(StartsWith("input 1:11"), StartsWith("input 2:13"), "y"));
}

TEST(Stream, DoesNotHandOnAHeader) {
  EXPECT_THAT(outcomes("x\n---\nfield: 5\nx - 6\n---\ny - 6\n---\nvars: y\ny - 6"),
              ElementsAre("x", "x - 1", StartsWith("input 6:1"), "y - 6"));
}

TEST(Stream, HandsOutAnIdealBeforeReadingOn) {
  for (const std::string first : {"x + 1\n---\n", "{\"polys\":[\"x + 1\"]}\n", "polys: [x + 1]\n---\n"}) {
    const auto bytes = [all = bytes_of(first)](std::span<char> buffer) {
      const std::size_t count = all(buffer);
      if (count == 0) throw InputError("this would wait");
      return count;
    };
    IdealReader reader("test.gb", bytes, {}, {});
    EXPECT_TRUE(reader.next().has_value());
    EXPECT_THROW(reader.next(), InputError);
    EXPECT_FALSE(reader.next().has_value());
  }
}

TEST(Stream, CountsLinesThroughALongInput) {
  std::string text;
  for (int i = 0; i < 5000; ++i) text += "x + 1\n---\n";
  const std::vector<std::string> results = outcomes(text + "x ?");
  EXPECT_EQ(results.size(), 5001U);
  EXPECT_THAT(results.back(), StartsWith("input 10001:3"));
}

}  // namespace
}  // namespace gb::formats
