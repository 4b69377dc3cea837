-- name: "awkward names"
-- renamed: x[1] -> x_1
-- renamed: x_{1,2} -> x_(1,2)
R = ZZ/32003[x_1, x_(1,2), α, std, I, MonomialOrder => {Weights => {1,1}, Lex => 2, GRevLex => 3}];
J = ideal(
  x_1^2 + 16001*α,
  x_(1,2)*std - I);
