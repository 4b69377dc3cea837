---
format: "gb/1"
kind: "ideal"
field: "QQ"
vars: ["x", "y", "z"]
order: "lex"
certainty: "proved"
basis: {reduced: true, checksum: "48e64acba74bb715"}
polys:
  - "y^3*z - 1/9*z^2"
  - "x*z - 3*y^2*z"
  - "x*y - 1/3*z"
  - "x^2 - y*z"
---
format: "gb/1"
kind: "ideal"
field: "QQ"
vars: ["x", "y", "z"]
order: "grlex"
certainty: "proved"
basis: {reduced: true, checksum: "a6ddc8d381811b5f"}
polys:
  - "x*y - 1/3*z"
  - "x^2 - y*z"
  - "y^2*z - 1/3*x*z"
---
format: "gb/1"
kind: "ideal"
field: "QQ"
vars: ["x", "y", "z"]
order: "grevlex"
certainty: "proved"
basis: {reduced: true, checksum: "e27b407c73da1c5e"}
polys:
  - "x*y - 1/3*z"
  - "x^2 - y*z"
  - "y^2*z - 1/3*x*z"
---
format: "gb/1"
kind: "ideal"
field: "QQ"
vars: ["x", "y", "z"]
order: "weight(1,2,3)"
certainty: "proved"
basis: {reduced: true, checksum: "cbf7f404965ea3e0"}
polys:
  - "x*y - 1/3*z"
  - "y*z - x^2"
  - "z^2 - 3*x^3"
---
format: "gb/1"
kind: "ideal"
field: "QQ"
vars: ["x", "y", "z"]
order: "weight(3,1,2; grevlex)"
certainty: "proved"
basis: {reduced: true, checksum: "701b834d8c521807"}
polys:
  - "x*y - 1/3*z"
  - "x*z - 3*y^2*z"
  - "y^3*z - 1/9*z^2"
  - "x^2 - y*z"
---
format: "gb/1"
kind: "ideal"
field: "QQ"
vars: ["x", "y", "z"]
order: "block(lex:1, grevlex:2)"
certainty: "proved"
basis: {reduced: true, checksum: "cb6e53990f597346"}
polys:
  - "y^3*z - 1/9*z^2"
  - "x*z - 3*y^2*z"
  - "x*y - 1/3*z"
  - "x^2 - y*z"
---
format: "gb/1"
kind: "ideal"
field: "QQ"
vars: ["x", "y", "z"]
order: "elim(2)"
certainty: "proved"
basis: {reduced: true, checksum: "f44a7a171b28d0f6"}
polys:
  - "x*y - 1/3*z"
  - "x^2 - y*z"
  - "y^2*z - 1/3*x*z"
---
format: "gb/1"
kind: "ideal"
field: "QQ"
vars: ["x", "y", "z"]
order: "matrix(1,1,1; 0,0,-1; 1,0,0)"
certainty: "proved"
basis: {reduced: true, checksum: "3887de6f1e5e633c"}
polys:
  - "x*y - 1/3*z"
  - "x^2 - y*z"
  - "y^2*z - 1/3*x*z"
