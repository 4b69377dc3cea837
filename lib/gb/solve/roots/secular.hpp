// Brings guesses near the complex roots with few evaluations at high precision (Bini and Robol, 2014).
//
// With its real roots divided out, f is a multiple of prod (z - b_j) * (1 + sum a_j / (z - b_j)) for any nodes b_j.
// Only the weights a_j need high precision. Aberth's iteration on this secular form runs in doubles until rounding
// stops it; its results are the next nodes, and the nearer those are to the roots, the better the form is conditioned.
#pragma once

#include "gb/solve/roots/root.hpp"

namespace gb::solve::roots {

// There is one point for each pair of conjugate roots. They stay distinct and above the axis, and nothing else is
// promised: roots that doubles cannot hold, or cannot tell apart, are left to the caller.
void approach_roots(std::vector<ComplexBall>& points, const Evaluator& f, const Integer& leading,
                    const std::vector<Root>& real, unsigned threads);

}  // namespace gb::solve::roots
