R = QQ[x, y, z, MonomialOrder => {Weights => {1,2,3}, Lex => 3}];
I = ideal(
  -y*z + x^2,
  x*y - 1/3*z);
