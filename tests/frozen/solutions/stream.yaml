---
format: "gb/1"
kind: "solutions"
name: "=two, \"points\""
field: "QQ"
vars: ["x", "y"]
certainty: "proved"
dimension: 0
degree: 3
count: 2
real_count: 2
solutions:
  - multiplicity: 1
    real: true
    point:
      "x": {re: "-3", im: "0", radius: "0", exact: "-3"}
      "y": {re: "9", im: "0", radius: "0", exact: "9"}
  - multiplicity: 2
    real: true
    point:
      "x": {re: "0.5", im: "0", radius: "0", exact: "1/2"}
      "y": {re: "0.25", im: "0", radius: "0", exact: "1/4"}
---
format: "gb/1"
kind: "solutions"
name: "one"
field: "QQ"
vars: ["x", "y"]
certainty: "proved"
dimension: 0
degree: 1
count: 1
real_count: 1
solutions:
  - multiplicity: 1
    real: true
    point:
      "x": {re: "1", im: "0", radius: "0", exact: "1"}
      "y": {re: "-0.6666666666666667", im: "0", radius: "1e-16", exact: "-2/3"}
