// The options -p and --polys, and the jobs of a tool that puts their queries to each ideal.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "tools/run/parameters.hpp"

namespace gb::tools {

class QueryOptions {
 public:
  // The queries are in the ring of the ideal, which is marked probable if they are.
  using Job = std::function<ExitCode(formats::NamedIdeal named, const PolynomialList& queries)>;
  // The ideal also has what the queries assume.
  using ParametricJob =
      std::function<ExitCode(formats::NamedParametricIdeal named, const parametric::Polynomials& queries)>;

  // -p and --polys, which write to this object, and then the others.
  std::vector<Option> before(const std::vector<Option>& others);
  void for_each_ideal(Run& run, const Job& job, const ParametricJob& parametric_job) const;

 private:
  struct Use {
    bool is_file = false;
    std::string value;
  };

  void check(const Settings& settings) const;

  std::vector<Use> uses_;
};

}  // namespace gb::tools
