R.<x, y, z> = PolynomialRing(QQ, 3, order='M(1,2,3,1,0,0,0,1,0)')
I = R.ideal([
  -y*z + x^2,
  x*y - 1/3*z])
