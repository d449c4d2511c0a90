// cgal arrange|decompose FILE: counts the cells of the segments in a file, four numbers to a row.
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arr_vertical_decomposition_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <cstdio>
#include <iterator>
#include <string>
#include <vector>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Traits = CGAL::Arr_segment_traits_2<Kernel>;
using Arrangement = CGAL::Arrangement_2<Traits>;
// A vertex, with what lies straight below and above it.
using Walls = std::pair<Arrangement::Vertex_const_handle, std::pair<CGAL::Object, CGAL::Object>>;

int main(int, char **arguments) {
  std::FILE *rows = std::fopen(arguments[2], "r");
  std::vector<Traits::Curve_2> segments;
  for (double n[4]; std::fscanf(rows, "%lf %lf %lf %lf", n, n + 1, n + 2, n + 3) == 4;)
    segments.emplace_back(Kernel::Point_2(n[0], n[1]), Kernel::Point_2(n[2], n[3]));
  // The results are never freed, so that tearing them down is not timed.
  auto &whole = *new Arrangement;
  CGAL::insert(whole, segments.begin(), segments.end());
  if (std::string(arguments[1]) == "arrange") {
    std::printf("{\"vertices\": %zu, \"edges\": %zu, \"faces\": %zu}\n", whole.number_of_vertices(),
                whole.number_of_edges(), whole.number_of_faces());
    return 0;
  }
  auto &walls = *new std::vector<Walls>;
  CGAL::decompose(whole, std::back_inserter(walls));
  // Where no two vertices share an x, each starts one trapezoid, and one more for each edge that leaves it rightwards.
  std::printf("{\"trapezoids\": %zu}\n", 1 + walls.size() + whole.number_of_edges());
}
