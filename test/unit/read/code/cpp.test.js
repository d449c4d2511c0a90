import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from '../support';
import { BOX, HOLE, POINTS, SEGMENT, spellings } from './spellings';

spellings('a.cpp', [
  ['std::vector<Point> v{{0, 0}, {4, 0}, {0, 3}};', PATH],
  ['static const std::vector<std::pair<double, double>> ring = {{0, 0}, {4, 0}, {0, 3}};', TRIANGLE],
  ['std::array<Point, 3> hull = {{{0, 0}, {4, 0}, {0, 3}}};', TRIANGLE],
  ['std::vector<std::pair<Point, Point>> v = {{{0, 0}, {4, 0}}};', SEGMENT],
  ['std::vector<Segment> v = {{0, 0, 4, 0}, {4, 0, 0, 3}};', PATH],
  ['auto ring = std::vector<Point>({Point(0, 0), Point{4, 0}, {0, 3}});', TRIANGLE],
  ['double polygon[][2] = {{0, 0}, {4, 0}, {0, 3}};', TRIANGLE],
  ['double vertx[] = {0, 4, 0}, verty[] = {0, 0, 3};', PATH],
  ['struct point tri[3] = {{.x = 0, .y = 0}, {.y = 0, .x = 4}, (struct point){0, 3}};', TRIANGLE],
  ['Point ring[3];\nring[0] = Point(0, 0);\nring[2] = {0, 3};\nring[1].x = 4; ring[1].y = 0;', TRIANGLE],
  [
    'Point p; p.x = 0; p.y = 0; ring.push_back(p); p.x = 4; ring.push_back(p); p.x = 0; p.y = 3; ring.push_back(p);',
    TRIANGLE,
  ],
  [
    'std::vector<Point> v;\nv.reserve(3);\nv.emplace_back(0, 0);\nv.push_back({4, 0});\nv.push_back(Point(0, 3));',
    PATH,
  ],
  ['ring.push_back(std::make_pair(0, 0)); ring.push_back(std::make_pair(4, 0)); ring.push_back({0, 3});', TRIANGLE],
  ['std::vector<Segment_2> v;\nv.emplace_back(Point_2(0, 0), Point_2(4, 0));', SEGMENT],
  ['typedef K::Point_2 Site;\nusing Cut = K::Segment_2;\nCut c(Site(0, 0), Site(4, 0));', SEGMENT],
  ['Point_2 pts[] = {Point_2(0, 0), Point_2(4, 0), Point_2(0, 3)};\nPolygon_2 pgn(pts, pts + 3);', TRIANGLE],
  ['std::vector<Point> v = {{0, 0}, {4, 0}, {0, 3}};\nCGAL::Polygon_2<K> p(v.begin(), v.end());', TRIANGLE],
  ['Triangle_2 t(Point_2(0, 0), Point_2(4, 0), Point_2(0, 3));', TRIANGLE],
  ['Iso_rectangle_2 r(Point_2(0, 0), Point_2(4, 3));', BOX],
  ['insert(arr, Segment_2(Point_2(0, 0), Point_2(4, 0)));', SEGMENT],
  ['dt.insert(Point(0, 0)); dt.insert(Point(4, 0)); dt.insert(Point(0, 3));', POINTS],
  ['std::vector<Eigen::Vector2d> hull{Eigen::Vector2d(0, 0), {4, 0}, {0, 3}};', TRIANGLE],
  ['Point_2 p(8, 1, 2);', ['4 0.5']],
  ['Line_2 l(1, 2, -3);', ['1 2 3']],
  ['Ray_2 r(Point_2(1, 1), Vector_2(2, 0));', ['1 1 3 1']],
  ['bg::model::polygon<point_t> p{{{0, 0}, {4, 0}, {0, 3}}, {{1, 1}, {2, 1}, {1, 2}}};', [...TRIANGLE, ...HOLE]],
  ['bg::model::box<point_t> b{{0, 0}, {4, 3}};', BOX],
  ['std::vector<Box> v = {{{0, 0}, {4, 3}}};', BOX],
  ['linestring_t l;\nbg::append(l, point_t(0, 0));\nbg::append(l, bg::make<point_t>(4, 0));', SEGMENT],
  [
    `polygon_t p; p.outer() = {{0, 0}, {4, 0}}; bg::append(p.outer(), point_t(0, 3)); p.inners().resize(1);
     p.inners()[0].push_back({1, 1}); p.inners().back().push_back({2, 1}); bg::append(p.inners()[0], point_t(1, 2));`,
    [...TRIANGLE, ...HOLE],
  ],
  [
    `Polygon_2 a, b; a.push_back(Point_2(0, 0)); a.push_back(Point_2(4, 0)); a.push_back(Point_2(0, 3));
     b.push_back(Point_2(1, 1)); b.push_back(Point_2(2, 1)); b.push_back(Point_2(1, 2));
     Polygon_with_holes_2 p(a); p.add_hole(b);`,
    [...TRIANGLE, ...HOLE],
  ],
  ['Path subj;\nsubj << IntPoint(0, 0) << IntPoint(4, 0)\n  << IntPoint(0, 3);', TRIANGLE],
  ['Paths s(1);\ns[0].push_back(IntPoint(0, 0)); s[0] << IntPoint(4, 0) << IntPoint(0, 3);', TRIANGLE],
  ['Clipper2Lib::Paths64 subject = {{{0, 0}, {4, 0}, {0, 3}}, {{1, 1}, {2, 1}, {1, 2}}};', [...TRIANGLE, ...HOLE]],
  ['PathsD clip = {MakePathD({0, 0, 4, 0, 0, 3})};', TRIANGLE],
  ['Paths64 open_subject = {MakePath({0, 0, 4, 0, 0, 3})};', PATH],
  [
    'Path64 p; p.push_back({0, 0}); p.push_back({4, 0}); p.push_back({0, 3}); p.clear(); p << Point64(1, 1) << Point64(2, 1) << Point64(1, 2);',
    [...TRIANGLE, ...HOLE],
  ],
  ['auto p = QPolygonF() << QPointF(0, 0) << QPointF(4, 0) << QPointF(0, 3);', TRIANGLE],
  ['std::cout << Point(0, 0) << Point(4, 0) << Point(0, 3);', POINTS],
  ['#define W 4\n#define H (W - 1) // high\nPoint ring[] = {{0, 0}, {W, 0}, {0, H}};', TRIANGLE],
  ['#include <a>\n#if 0\nPoint a(9, 9);\n#else\nPoint a(0, 0);\n#endif', ['0 0']],
  ['Point p(7 / 2, -7 / 2.0);', ['3 -3.5']],
  ['double w = 7;\nPoint p(w / 2, (double)1 / 4);', ['3.5 0.25']],
  ['constexpr int n = 3.9;\nPoint p(static_cast<double>(n) / 2, 1LL << 40);', ['1.5 1099511627776']],
  ["Point p(1'000'000, 0x1p-2);", ['1000000 0.25']],
  ['float a = 0.1;\nPoint p(a, 0.1f + 0.2f);', ['0.10000000149011612 0.30000001192092896']],
  ['cv::Point2f p(0.1, 1.f);', ['0.10000000149011612 1']],
  ['struct Node { float x, y; };\nNode n{0.1, 2};', ['0.10000000149011612 2']],
]);

spellings(
  'a.c',
  [
    ['Point p = {010, 0b11};', ['8 3']],
    ['#define HALF 1 / 2.0\nPoint p = {HALF, 0}, q = {4 / HALF, 0};', ['0.5 0']],
    ['double x = 1; scanf("%lf", &x); Point p = {x, 0};', []],
    ['const char *s = R"(Point p = {1, 2}; ")"; Point q = {0, 0};', ['0 0']],
  ],
  { pasted: false },
);

test('tests and functions are scenes', () => {
  const text = `namespace a {
    TEST(Clip, Touching) { Point a(0, 0); }
    TEST_CASE("two squares", "[clip]") { if (x) { Point b(0, 0); } }
    BOOST_AUTO_TEST_CASE(third) { for (auto& p : all) { Point c(0, 0); } }
    template <class T> std::vector<T> Maker::make(const T& t, int n) const
    {
      auto f = [&](int i) { return Point(i, 0); };
      return {Point(0, 0)};
    }
  }`;
  expect(read(text, 'a.cpp').scenes).toEqual(['Clip.Touching', 'two squares', 'third', 'Maker::make']);
});

test('lines and rays have no ends, and floats are marked', () => {
  const text = 'Point_2 p(0, 0), q(1.5f, 1); Line_2 l(p, q); Ray_2 r(p, Point_2(2, 2));';
  expect(read(text, 'a.cpp').shapes.map(({ name, parts, float }) => [name, parts[0].kind, float])).toEqual([
    ['l', 'lines', true],
    ['r', 'rays', undefined],
  ]);
});

test('half-typed code gives what can be read', () => {
  const text = 'void f() {\n  Polygon ring = {{0, 0}, {4, 0}, {0, 3}\n  int n;\n}\nvoid g() { Point p(7, 7); }';
  const { curves, warnings } = read(text, 'a.cpp');
  expect([curves, warnings]).toEqual([[...PATH, '7 7'], [expect.stringContaining('cut short')]]);
});
