---
format: "gb/1"
kind: "certificate"
field: "QQ(a,b)"
vars: ["x", "y"]
order: "grevlex"
certainty: "proved"
basis: {reduced: true, checksum: "667f7b7221bd6cdc"}
assumes_nonzero:
  - "a^2 + 1"
polys:
  - "y - b/(a^2 + 1)"
  - "x - a*b/(a^2 + 1)"
generators:
  - "a*x + y - b"
  - "x - a*y"
cofactors:
  -
    - "1/(a^2 + 1)"
    - "-a/(a^2 + 1)"
  -
    - "a/(a^2 + 1)"
    - "1/(a^2 + 1)"
quotients:
  -
    - "1"
    - "a"
  -
    - "-a"
    - "1"
