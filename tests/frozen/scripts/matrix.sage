K.<a> = FractionField(PolynomialRing(GF(7), 'a'))
R.<x, y, z> = PolynomialRing(K, 3, order='M(1,1,1,1,1,0,1,0,0)')
I = R.ideal([
  x^2 - y*z,
  x*y + 2*z])
