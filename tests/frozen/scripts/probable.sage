# basis: reduced, probable
R.<x, y> = PolynomialRing(QQ, 2, order='degrevlex')
I = R.ideal([
  y^40 - x,
  x^40*y - 1,
  x^41 - y^39])
