---
format: "gb/1"
kind: "solutions"
field: "GF(7)"
vars: ["x", "y"]
certainty: "proved"
dimension: 0
degree: 6
count: 6
field_count: 2
solutions:
  - multiplicity: 1
    point:
      "x": {exact: "-3"}
      "y": {exact: "-2"}
  - multiplicity: 1
    point:
      "x": {exact: "-3"}
      "y": {exact: "2"}
