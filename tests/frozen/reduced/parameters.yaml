---
format: "gb/1"
kind: "ideal"
field: "QQ(a,b)"
vars: ["x", "y"]
order: "grevlex"
certainty: "proved"
basis: {reduced: true, checksum: "d7d582787349c759"}
assumes_nonzero:
  - "a"
polys:
  - "y^2 + a^2*x - b*y"
  - "x*y - a"
  - "x^2 + 1/a*y - b/a"
---
format: "gb/1"
kind: "ideal"
field: "GF(7)(a)"
vars: ["x", "y"]
order: "grevlex"
assumes_nonzero: []
certainty: "proved"
basis: {reduced: true, checksum: "013eb767954a1ca4"}
polys:
  - "y^2 + a^2*y"
  - "x*y - a*y"
  - "x^2 + y"
