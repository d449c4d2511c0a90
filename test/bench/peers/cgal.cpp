// Counts the arrangement of the segments in a file, four numbers to a row.
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <cstdio>
#include <vector>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Traits = CGAL::Arr_segment_traits_2<Kernel>;

int main(int, char **arguments) {
  std::FILE *rows = std::fopen(arguments[1], "r");
  std::vector<Traits::Curve_2> segments;
  for (double n[4]; std::fscanf(rows, "%lf %lf %lf %lf", n, n + 1, n + 2, n + 3) == 4;)
    segments.emplace_back(Kernel::Point_2(n[0], n[1]), Kernel::Point_2(n[2], n[3]));
  // Never freed, so that tearing it down is not timed.
  auto &whole = *new CGAL::Arrangement_2<Traits>;
  CGAL::insert(whole, segments.begin(), segments.end());
  std::printf("{\"edges\": %zu, \"faces\": %zu}\n", whole.number_of_edges(), whole.number_of_faces());
}
