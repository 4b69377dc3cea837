#!/usr/bin/env bash
# A short tour, which `make demo` runs with the tools on the PATH.
set -euo pipefail
cd "$(dirname "$0")/.."

show() {
  printf '\n# %s\n$ %s\n' "$1" "$2"
  eval "$2"
}

show "Where does a circle meet a hyperbola?" \
  "gb-solve examples/circle.gb"
show "The steady states of a chemical switch, exactly." \
  "gb-solve examples/reactions.gb"
show "The Gröbner basis of the circle and the hyperbola. Under lex, the first polynomial holds y alone." \
  "gb-basis examples/circle.gb --order lex"
show "Two graphs in one stream. The second has no colouring with three colours, so its basis is 1." \
  "gb-basis examples/colouring.gb"
show "The tools join into pipelines, and speak JSON." \
  "gb-gen katsura 3 | gb-basis --integer | gb-convert --to json"
show "The equation of a curve, from its parametrisation." \
  "gb-eliminate --implicitize -e 'x = 3t/(1 + t^3), y = 3t^2/(1 + t^3)'"
show "A proof that three equations have no common solution: 1 is a combination of them." \
  "gb-member -e 'x^2 + y^2 = 1, x*y = 1, x = -y' -p 1 --certificate"
show "A benchmark system with 128 solutions, over a prime field: the lines, words and bytes of its basis." \
  "gb-gen katsura 8 --field 'GF(1073741827)' | gb-basis | wc"
