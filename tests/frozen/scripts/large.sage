R.<x, y> = PolynomialRing(GF(170141183460469231731687303715884105727), 2, order='M(1,0,1,1)', implementation='generic')
I = R.ideal([
  x^40000 - y,
  2*x*y - 1])
