---
format: "gb/1"
kind: "ideal"
field: "QQ"
vars: ["x", "y"]
order: "grevlex"
certainty: "proved"
polys:
  - "6*x"
  - "0"
