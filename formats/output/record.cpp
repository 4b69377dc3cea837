#include "formats/output/record.hpp"

#include "formats/output/strings.hpp"
#include "formats/seal.hpp"

namespace gb::formats {
namespace {

// YAML also gets its strings in quotes: bare, it would take the variables y and n for true and false.
class Speller {
 public:
  explicit Speller(Dialect dialect) : is_json_(dialect == Dialect::json) {}

  [[nodiscard]] Member raw(const std::string& key, std::string value) const {
    return {is_json_ ? in_quotes(key) : key, std::move(value)};
  }
  [[nodiscard]] Member string(const std::string& key, std::string_view value) const {
    return raw(key, in_quotes(value));
  }
  [[nodiscard]] Member list(const std::string& key, std::vector<std::string> strings) const {
    for (std::string& text : strings) text = in_quotes(text);
    return raw(key, "[" + joined(strings, comma()) + "]");
  }
  [[nodiscard]] Member object(const std::string& key, const std::vector<Member>& members) const {
    std::vector<std::string> parts;
    parts.reserve(members.size());
    for (const Member& member : members) parts.push_back(member.key + (is_json_ ? ":" : ": ") + member.value);
    return raw(key, "{" + joined(parts, comma()) + "}");
  }

 private:
  [[nodiscard]] std::string_view comma() const { return is_json_ ? "," : ", "; }

  bool is_json_;
};

// What every kind of result starts with.
std::vector<Member> heading(const Speller& spell, std::string_view kind, const std::string& name, const Ring& ring) {
  std::vector<Member> members{spell.string("format", kFormatVersion), spell.string("kind", kind)};
  if (!name.empty()) members.push_back(spell.string("name", name));
  members.push_back(spell.string("field", ring.field.name()));
  members.push_back(spell.list("vars", ring.variables));
  return members;
}

Member basis_member(const Speller& spell, const Seal& seal) {
  std::vector<Member> members{spell.raw("reduced", seal.claim.kind == BasisKind::reduced ? "true" : "false")};
  if (seal.claim.kind == BasisKind::truncated) {
    members.push_back(spell.raw("truncated_at_degree", std::to_string(seal.claim.max_degree)));
  }
  members.push_back(spell.string("checksum", seal.checksum));
  return spell.object("basis", members);
}

}  // namespace

Record record_of(const NamedIdeal& named, Dialect dialect) {
  const Speller spell(dialect);
  const Ideal& ideal = named.ideal;
  Record record{heading(spell, "ideal", named.name, ideal.ring), {}};
  record.before.push_back(spell.string("order", ideal.ring.order.name()));
  const std::optional<Seal> seal = seal_of(ideal);
  if (const std::optional<Certainty> certainty = seal ? seal->certainty : ideal.certainty) {
    record.after.push_back(spell.string("certainty", name_of(*certainty)));
  }
  if (seal) record.after.push_back(basis_member(spell, *seal));
  return record;
}

}  // namespace gb::formats
