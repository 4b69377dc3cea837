// The roots above the real axis of a square-free integer polynomial of degree n, by Aberth's iteration.
//
// The iteration proves nothing. The proof is that a root lies within n |f(z) / f'(z)| of any z: once there are as many
// disjoint discs of that kind above the axis as the count of real roots leaves, each holds exactly one root.
#pragma once

#include "gb/solve/roots/root.hpp"

namespace gb::solve::roots {

// `real` has all the real roots.
std::vector<Root> upper_roots(const Univariate& f, const std::vector<Root>& real, unsigned threads);

}  // namespace gb::solve::roots
