---
format: "gb/1"
kind: "ideal"
field: "QQ"
vars: ["x", "y"]
order: "grevlex"
certainty: "proved"
basis: {reduced: false, checksum: "04e396a63aa2cc32"}
polys:
  - "x*y + y^2 - 1"
  - "x^2 + x*y + y^2"
  - "y^3 + x"
