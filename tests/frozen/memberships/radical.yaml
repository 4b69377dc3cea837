---
format: "gb/1"
kind: "membership"
field: "GF(7)"
vars: ["x", "y"]
order: "grevlex"
certainty: "proved"
radical: true
generators:
  - "x^2"
  - "-x + y"
results:
  - poly: "y"
    member: true
    remainder: "y"
    power: 2
    cofactors:
      - "1"
      - "x + y"
  - poly: "y + 1"
    member: false
    remainder: "y + 1"
