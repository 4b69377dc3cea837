// Where does a circle meet a hyperbola, or the curve that the argument gives?
#include <gbtools/gbtools.hpp>

#include <iostream>

int main(int argc, char** argv) {
  try {
    const gbtools::Ring ring{gbtools::Field::rationals(), {"x", "y"}};
    const gbtools::Ideal ideal(ring, {"x^2 + y^2 = 4", argc > 1 ? argv[1] : "x*y = 1"});

    for (const std::string& f : gbtools::eliminate(ideal, {"x"}).generators()) std::cout << f << " = 0\n";

    gbtools::SolveOptions wanted;
    wanted.listing = gbtools::Listing::real;
    wanted.digits = 6;
    const gbtools::Solutions solutions = gbtools::solve(ideal, wanted);
    if (!solutions.real_count) {
      std::cout << "infinitely many points\n";
      return 0;
    }
    const bool is_proved = solutions.certainty == gbtools::Certainty::proved;
    std::cout << *solutions.real_count << " real points, " << (is_proved ? "proved" : "probable") << "\n";
    for (const gbtools::Point& point : solutions.points) {
      std::cout << "x = " << point.coordinates[0].re << ", y = " << point.coordinates[1].re << "\n";
    }
    return 0;
  } catch (const gbtools::Error& error) {
    std::cerr << error.what() << "\n";
    return 2;
  }
}
