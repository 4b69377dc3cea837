---
format: "gb/1"
kind: "membership"
field: "QQ"
vars: ["x", "y"]
order: "grevlex"
certainty: "proved"
generators:
  - "x*y + 1"
  - "y^2 - 1"
results:
  - poly: "x + y"
    member: true
    remainder: "0"
    cofactors:
      - "y"
      - "-x"
  - poly: "x"
    member: false
    remainder: "-y"
