---
format: "gb/1"
kind: "ideal"
field: "QQ"
vars: ["x", "y"]
order: "grevlex"
certainty: "probable"
polys:
  - "x"
