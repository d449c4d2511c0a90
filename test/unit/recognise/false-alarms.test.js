import { describe, expect, test } from 'vitest';
import { outcome } from './support';

describe.each(
  Object.entries({
    intervals: [
      ['py', 'intervals = [(5, 9), (1, 3), (2, 6)]'],
      ['py', 'merge([[1, 3], [4, 6], [8, 10]])'],
      ['py', 'assert overlaps((1, 5), (3, 8))'],
      ['go', 'busy := []Interval{{9, 12}, {1, 4}, {3, 7}}'],
      ['ts', 'const selection = { start: 4, end: 9 };'],
      ['ts', 'const r = new Range(new Position(1, 2), new Position(5, 8));'],
    ],
    dates: [
      ['py', 'start = datetime(2024, 5, 17, 9, 30)'],
      ['py', 'dates = [(2024, 5, 17), (2023, 1, 9), (2021, 12, 3)]'],
      ['java', 'var checkpoint = LocalDate.of(2024, 5, 17);'],
    ],
    versions: [
      ['py', 'versions = [(3, 9), (2, 7), (3, 12)]'],
      ['cs', 'var v = new Version(1, 2, 5, 8);'],
    ],
    colours: [
      ['py', 'palette = [(255, 0, 0), (0, 128, 0), (12, 34, 56)]'],
      ['js', 'const polygonColor = [255, 0, 0, 128];'],
      ['py', 'draw_polygon(screen, (255, 0, 0), shape)'],
    ],
    'array shapes': [
      ['py', 'points = np.zeros((10, 2))'],
      ['py', 'points = np.random.rand(100, 2)'],
      ['py', 'shapes = [(3, 4), (1, 2), (8, 8)]'],
    ],
    matrices: [
      ['py', 'm = np.array([[2, 0, 1], [0, 3, 0], [1, 0, 4]])'],
      ['py', 'm = np.array([[2, 0], [1, 3]])'],
      ['py', 'a = np.array([[1, 2], [3, 4], [5, 6]])'],
      ['js', 'const matrix = [[2, 7], [1, 3], [9, 0]];'],
      ['cpp', 'double m[4][4] = {{1, 0, 0, 2}, {0, 1, 0, 3}, {0, 0, 1, 0}, {0, 0, 0, 1}};'],
    ],
    'graphs and text': [
      ['py', 'edges = [(0, 1), (1, 2), (2, 0)]'],
      ['py', 'edge = [(0, 1), (1, 2), (2, 3), (3, 0)]'],
      ['cpp', 'std::vector<int> segments{0, 1, 1, 2, 2, 3, 3, 0};'],
      ['java', 'Edge e = new Edge(0, 1, 5);'],
      ['py', 'path = [1, 4, 6, 9]'],
      ['py', 'p = Path("a", "b")'],
    ],
  }),
)('%s', (_, cases) => {
  test.each(cases)('make no shape and no warning, in %s: %j', (extension, text) => {
    expect(outcome(extension, text)).toEqual({ curves: [], warnings: [] });
  });
});
