---
format: "gb/1"
kind: "ideal"
field: "QQ"
vars: ["x", "y"]
order: "grevlex"
certainty: "probable"
basis: {reduced: true, checksum: "f35d0eef2c7adade"}
polys:
  - "y^40 - x"
  - "x^40*y - 1"
  - "x^41 - y^39"
