#include "formats/results/answers.hpp"
#include "gb/classic/division.hpp"
#include "gb/ideal/normal_form.hpp"
#include "tools/commands/commands.hpp"
#include "tools/run/query_options.hpp"

namespace gb::tools {
namespace {

struct ReduceRequest {
  QueryOptions queries;
  bool divides = false;
};

ExitCode reduce(Run& run, const formats::NamedIdeal& named, const PolynomialList& queries) {
  NormalForms forms = normal_forms(named.ideal, queries, run.settings().demand, run.context());
  run.write_ideal({{named.ideal.ring, std::move(forms.remainders), forms.certainty}, named.name}, Scale::fixed);
  return ExitCode::done;
}

ExitCode divide(Run& run, const formats::NamedIdeal& named, const PolynomialList& queries) {
  const Ideal& ideal = named.ideal;
  check_demand(ideal, run.settings().demand);
  const std::vector<Polynomial> divisors = ideal.generators.expand();
  formats::NamedIdeal remainders{{ideal.ring, {}, ideal.certainty.value_or(Certainty::proved)}, named.name};
  std::vector<PolynomialList> quotients;
  for (std::size_t i = 0; i < queries.size(); ++i) {
    const PhaseTimer timer(run.context(), "dividing");
    const classic::Division division = classic::divide(ideal.ring, queries.expand(i), divisors);
    remainders.ideal.generators.push_back(division.remainder);
    quotients.push_back(compact(division.quotients));
  }
  run.write_result([&](formats::Format format, const formats::Output& output) {
    formats::write_division(remainders, quotients, format, output);
  });
  return ExitCode::done;
}

ExitCode reduce(Run& run, const formats::NamedParametricIdeal& named, const parametric::Polynomials& queries) {
  write_ideal(run, {normal_forms(named.ideal, queries, run.settings().demand, run.context()), named.name},
              Scale::fixed);
  return ExitCode::done;
}

ExitCode divide(Run& run, const formats::NamedParametricIdeal& named, const parametric::Polynomials& queries) {
  check_demand(named.ideal, run.settings().demand);
  parametric::Divisions divisions = divide_all(named.ideal, queries, run.context());
  run.write_result([&](formats::Format format, const formats::Output& output) {
    formats::write_division({std::move(divisions.remainders), named.name}, divisions.quotients, format, output);
  });
  return ExitCode::done;
}

}  // namespace

Command reduce_command() {
  const auto request = std::make_shared<ReduceRequest>();
  const Tool tool{
      .name = "gb-reduce",
      .summary = "Compute the normal form of each query modulo each ideal.",
      .example = "gb-reduce -e 'x^2 - y, y^2 - 2' -p 'x^5' -p 'x^2*y'",
      .options = request->queries.before(
          {flag("--divide", "Divide by the generators as listed, and give the quotients", request->divides)}),
      .computes = true,
  };
  return {tool, [request](Run& run) {
            if (request->divides) require_record_format(run.settings(), "quotients");
            const auto job = [&](const auto& named, const auto& list) {
              return request->divides ? divide(run, named, list) : reduce(run, named, list);
            };
            request->queries.for_each_ideal(run, job, job);
          }};
}

}  // namespace gb::tools
