R = (frac(ZZ/7[a]))[x, y, z, MonomialOrder => {Weights => {1,1,1}, Weights => {0,0,-1}, Weights => {1,0,0}, Lex => 3}];
I = ideal(
  x^2 - y*z,
  x*y + 2*z);
