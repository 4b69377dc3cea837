---
format: "gb/1"
kind: "ideal"
field: "QQ"
vars: ["x", "y", "z"]
order: "grevlex"
certainty: "proved"
basis: {reduced: false, truncated_at_degree: 2, checksum: "53116cc42ecc50aa"}
polys:
  - "x*y - z"
  - "x^2 - y"
  - "x*z^2 - 1"
