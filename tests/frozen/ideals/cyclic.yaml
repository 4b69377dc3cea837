---
format: "gb/1"
kind: "ideal"
name: "cyclic-3"
field: "GF(32003)"
vars: ["x1", "x2", "x3"]
order: "grevlex"
polys:
  - "x1 + x2 + x3"
  - "x1*x2 + x1*x3 + x2*x3"
  - "x1*x2*x3 - 1"
