---
format: "gb/1"
kind: "certificate"
field: "QQ"
vars: ["x", "y"]
order: "lex"
certainty: "proved"
basis: {reduced: true, checksum: "fa10b8fd459e0ff0"}
polys:
  - "y^2 - 4"
  - "x - 1/2*y"
generators:
  - "x^2 - 1"
  - "x*y - 2"
cofactors:
  -
    - "-y^2"
    - "x*y + 2"
  -
    - "1/2*y"
    - "-1/2*x"
quotients:
  -
    - "1/4"
    - "x + 1/2*y"
  -
    - "1/2"
    - "y"
