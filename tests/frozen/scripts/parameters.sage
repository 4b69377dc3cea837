# basis: reduced, proved
# assumes: a^2 + 1 != 0
K.<a, b> = FractionField(PolynomialRing(QQ, 'a,b'))
R.<x, y> = PolynomialRing(K, 2, order='lex')
I = R.ideal([
  y - b/(a^2 + 1),
  x - a*b/(a^2 + 1)])
