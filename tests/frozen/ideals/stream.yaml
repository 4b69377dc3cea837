---
format: "gb/1"
kind: "ideal"
name: "a #1: \"α\" & b"
field: "QQ"
vars: ["x[1]", "x_{1,2}", "α", "null", "x_2"]
order: "grevlex"
polys:
  - "x[1]^2 - 17636684144620811271604938270*α"
  - "0"
  - "-x_{1,2}*null + 1/4*x_2"
---
format: "gb/1"
kind: "ideal"
name: "zero"
field: "GF(2)"
vars: ["x"]
order: "grevlex"
polys: []
---
format: "gb/1"
kind: "ideal"
name: "constant"
field: "QQ"
vars: []
order: "grevlex"
polys:
  - "3"
---
format: "gb/1"
kind: "ideal"
name: "family"
field: "GF(7)(a,b)"
vars: ["x", "y"]
order: "lex"
assumes_nonzero:
  - "b"
polys:
  - "1/(a + 1)*x - b^2*y"
  - "-(a - 1)*y^2"
