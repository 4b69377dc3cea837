---
format: "gb/1"
kind: "factorization"
field: "QQ"
vars: ["x", "y"]
order: "grevlex"
certainty: "proved"
polys:
  - "8*x^3 - 2*x"
  - "x^2 + 2*x*y + y^2"
factorizations:
  - unit: "8"
    factors:
      - poly: "x"
        multiplicity: 1
      - poly: "x - 1/2"
        multiplicity: 1
      - poly: "x + 1/2"
        multiplicity: 1
  - unit: "1"
    factors:
      - poly: "x + y"
        multiplicity: 2
