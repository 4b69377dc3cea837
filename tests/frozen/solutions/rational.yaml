---
format: "gb/1"
kind: "solutions"
field: "QQ"
vars: ["x", "y"]
nonzero: ["y"]
certainty: "proved"
dimension: 0
degree: 3
count: 3
real_count: 3
listed: "rational"
solutions:
  - multiplicity: 1
    real: true
    point:
      "x": {re: "5", im: "0", radius: "0", exact: "5"}
      "y": {re: "5", im: "0", radius: "0", exact: "5"}
rur:
  var: "t"
  form: "y"
  minimal: "t^3 - 5*t^2 - 2*t + 10"
  derivative: "3*t^2 - 10*t - 2"
  coordinates:
    "x": {numerator: "5*t^2 + 4*t - 30", divisor: "1"}
    "y": {numerator: "5*t^2 + 4*t - 30", divisor: "1"}
  factors:
    - multiplicity: 1
      poly: "t^3 - 5*t^2 - 2*t + 10"
shape:
  var: "t"
  form: "y"
  polys: ["t^3 - 5*t^2 - 2*t + 10", "y - t", "x - t"]
