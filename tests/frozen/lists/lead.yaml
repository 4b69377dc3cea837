---
format: "gb/1"
kind: "lead"
field: "QQ"
vars: ["x", "y"]
order: "grevlex"
certainty: "proved"
polys:
  - "3*x*y^3"
  - "0"
leads:
  - monomial: "x*y^3"
    coefficient: "3"
    multidegree: [1, 3]
  - monomial: "0"
    coefficient: "0"
