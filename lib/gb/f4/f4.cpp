#include "gb/f4/f4.hpp"

#include <algorithm>

#include "gb/f4/engine.hpp"

namespace gb::f4 {
namespace {

void add_elements(const std::vector<StoredPolynomial>& elements, Degree sugar, Engine& engine, PairQueue& queue,
                  const Context& context) {
  const PhaseTimer timer(context, "pairs");
  for (const StoredPolynomial& f : elements) {
    queue.add_pairs_with(f.lead.value(), sugar, engine.store());
    engine.add_element(f);
  }
}

Batch next_batch(PairQueue& queue, const Engine& engine, const Context& context) {
  const PhaseTimer timer(context, "pairs");
  return queue.take(engine.store());
}

void report(const Batch& batch, const Reduced& reduced, const PairQueue& queue, const Engine& engine,
            const Context& context) {
  if (context.observer == nullptr) return;
  context.observer->on_matrix(
      {batch.degree, reduced.rows, reduced.columns, queue.size(), engine.store().leads().size()});
}

// Elements arrive by descending leading monomial, and none is divisible by an older one, so the live ones are minimal.
std::vector<StoredPolynomial> minimal_basis(const Store& store, const MonomialOrder& order) {
  std::vector<ElementId> live = store.leads().live();
  std::ranges::sort(live, [&](ElementId a, ElementId b) { return order.less(store.leads()[a], store.leads()[b]); });
  std::vector<StoredPolynomial> basis;
  basis.reserve(live.size());
  for (const ElementId id : live) basis.push_back({store.tail_of(id), store.leads()[id]});
  return basis;
}

}  // namespace

Result groebner_basis(const Ring& ring, const PolynomialList& generators, const Options& options,
                      const Context& context) {
  Engine engine(ring, context, options.trace, std::nullopt);
  PairQueue queue(ring.order.is_graded() ? Selection::normal : Selection::sugar);
  const std::vector<StoredPolynomial> stored = engine.load(generators, Role::target);
  for (std::size_t i = 0; i < stored.size(); ++i) queue.add_generator(stored[i].tail, generators.degree(i));

  Certainty certainty = Certainty::proved;
  while (!queue.empty()) {
    const Batch batch = next_batch(queue, engine, context);
    if (batch.pairs.empty() && batch.rows.empty()) continue;
    const Reduced reduced = engine.reduce(batch, {Goal::echelon, options.exact || options.trace != nullptr, {}});
    if (reduced.method == Method::random_blocks) certainty = Certainty::probable;
    add_elements(reduced.polynomials, batch.degree, engine, queue, context);
    report(batch, reduced, queue, engine, context);
    if (!reduced.polynomials.empty() && reduced.polynomials.back().lead.value().empty()) {
      // 1 is a combination of the generators, whatever a random step may have missed.
      certainty = Certainty::proved;
      break;
    }
  }
  std::vector<StoredPolynomial> basis = minimal_basis(engine.store(), ring.order);
  engine.reduce_tails(basis);
  return {engine.output(basis), certainty};
}

PolynomialList normal_forms(const Ring& ring, const PolynomialList& basis, const PolynomialList& queries,
                            const Context& context, Trace* trace) {
  Engine engine(ring, context, trace, std::nullopt);
  for (const StoredPolynomial& f : engine.load(basis, Role::element)) engine.add_element(f);
  std::vector<StoredPolynomial> stored = engine.load(queries, Role::target);
  engine.reduce_tails(stored);
  return engine.output(stored);
}

PolynomialList reduced_basis(const Ring& ring, const PolynomialList& basis, const Context& context, Trace* trace) {
  Engine engine(ring, context, trace, std::nullopt);
  std::vector<StoredPolynomial> elements = engine.load(basis, Role::element);
  std::ranges::stable_sort(
      elements, [&](const auto& f, const auto& g) { return ring.order.less(g.lead.value(), f.lead.value()); });
  for (const StoredPolynomial& f : elements) engine.add_element(f);
  elements = minimal_basis(engine.store(), ring.order);
  engine.reduce_tails(elements);
  return engine.output(elements);
}

bool is_groebner_basis(const Ring& ring, const PolynomialList& basis, const Context& context) {
  Engine engine(ring, context, nullptr, std::nullopt);
  PairQueue queue(Selection::normal);
  add_elements(engine.load(basis, Role::element), 0, engine, queue, context);
  while (!queue.empty()) {
    const Batch batch = next_batch(queue, engine, context);
    const Reduced reduced = engine.reduce(batch, {Goal::remainders, true, {}});
    report(batch, reduced, queue, engine, context);
    const auto is_zero = [&](const StoredPolynomial& f) { return engine.store().row(f.tail).length == 0; };
    if (!std::ranges::all_of(reduced.polynomials, is_zero)) return false;
  }
  return true;
}

}  // namespace gb::f4
