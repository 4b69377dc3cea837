#include <gtest/gtest.h>
#include <yaml-cpp/yaml.h>

#include <fstream>
#include <valijson/adapters/nlohmann_json_adapter.hpp>
#include <valijson/schema_parser.hpp>
#include <valijson/validator.hpp>

#include "random_ideal.hpp"
#include "round_trip.hpp"

namespace gb::formats {
namespace {

using Json = nlohmann::json;

class IdealSchema : public testing::Test {
 protected:
  IdealSchema() {
    const Json text = Json::parse(std::ifstream(GB_SOURCE_DIR "/formats/schema/ideal.schema.json"));
    valijson::SchemaParser().populateSchema(valijson::adapters::NlohmannJsonAdapter(text), schema_);
  }
  bool admits(const Json& value) {
    return valijson::Validator().validate(schema_, valijson::adapters::NlohmannJsonAdapter(value), nullptr);
  }

 private:
  valijson::Schema schema_;
};

Json as_json(const YAML::Node& node) {
  if (node.IsScalar()) return node.Tag() == "!" ? Json(node.Scalar()) : Json::parse(node.Scalar());
  Json result = node.IsMap() ? Json::object() : Json::array();
  for (const auto& item : node) {
    if (node.IsMap()) {
      result[item.first.Scalar()] = as_json(item.second);
    } else {
      result.push_back(as_json(item));
    }
  }
  return result;
}

TEST_F(IdealSchema, AdmitsWhatIsWrittenInJsonAndYaml) {
  Random random(4);
  for (int round = 0; round < 60; ++round) {
    const NamedIdeal named = random_named_ideal(random, 3);
    const Json value = Json::parse(written({named}, Format::json));
    EXPECT_TRUE(admits(value)) << value;
    EXPECT_EQ(as_json(YAML::Load(written({named}, Format::yaml))), value);
  }
}

TEST_F(IdealSchema, RejectsOtherObjects) {
  const Json good = Json::parse(written({read_one("x")}, Format::json));
  for (const char* patch : {R"({"extra":1})", R"({"vars":null})", R"({"polys":[1]})", R"({"format":"gb/2"})",
                            R"({"certainty":"proved","basis":{"reduced":true,"checksum":"12"}})"}) {
    Json bad = good;
    bad.merge_patch(Json::parse(patch));
    EXPECT_FALSE(admits(bad)) << patch;
  }
}

}  // namespace
}  // namespace gb::formats
