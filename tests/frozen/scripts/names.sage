# name: "awkward names"
# renamed: x[1] -> x_1
# renamed: x_{1,2} -> x_1_2
# renamed: α -> alpha
R.<x_1, x_1_2, alpha, std, I> = PolynomialRing(GF(32003), 5, order='deglex(2),degrevlex(3)')
J = R.ideal([
  x_1^2 + 16001*alpha,
  x_1_2*std - I])
