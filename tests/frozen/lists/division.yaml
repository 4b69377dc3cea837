---
format: "gb/1"
kind: "division"
field: "QQ"
vars: ["x", "y"]
order: "grevlex"
certainty: "proved"
polys:
  - "-x - y"
  - "-x"
quotients:
  -
    - "y"
    - "0"
  -
    - "x"
    - "0"
