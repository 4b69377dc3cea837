---
format: "gb/1"
kind: "ideal"
name: "small prime"
field: "GF(32003)"
vars: ["x", "y", "z"]
order: "grevlex"
certainty: "proved"
basis: {reduced: true, checksum: "e3096cb8f1d70c21"}
polys:
  - "z^2 + 15997*x"
  - "y*z + 16000"
  - "x*z + 16000*y"
  - "y^2 - x"
  - "x*y - 10668*z"
  - "x^2 + 16001"
---
format: "gb/1"
kind: "ideal"
name: "large prime"
field: "GF(170141183460469231731687303715884105727)"
vars: ["x", "y", "z"]
order: "grevlex"
certainty: "proved"
basis: {reduced: true, checksum: "0ec8e6a2d0d9af13"}
polys:
  - "z^2 + 85070591730234615865843651857942052859*x"
  - "y*z + 85070591730234615865843651857942052862"
  - "x*z + 85070591730234615865843651857942052862*y"
  - "y^2 - x"
  - "x*y + 56713727820156410577229101238628035242*z"
  - "x^2 + 85070591730234615865843651857942052863"
---
format: "gb/1"
kind: "ideal"
name: "two"
field: "GF(2)"
vars: ["x", "y"]
order: "grevlex"
certainty: "proved"
basis: {reduced: true, checksum: "c575198b85c63625"}
polys:
  - "y^2 + x"
  - "x*y + 1"
  - "x^2 + y"
---
format: "gb/1"
kind: "ideal"
name: "unit"
field: "QQ"
vars: ["x", "y"]
order: "grevlex"
certainty: "proved"
basis: {reduced: true, checksum: "dab18506353c9c52"}
polys:
  - "1"
