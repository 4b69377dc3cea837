-- basis: reduced, probable
R = QQ[x, y];
I = ideal(
  y^40 - x,
  x^40*y - 1,
  x^41 - y^39);
