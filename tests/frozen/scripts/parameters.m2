-- basis: reduced, proved
-- assumes: a^2 + 1 != 0
R = (frac(QQ[a, b]))[x, y, MonomialOrder => Lex];
I = ideal(
  y - b/(a^2 + 1),
  x - a*b/(a^2 + 1));
