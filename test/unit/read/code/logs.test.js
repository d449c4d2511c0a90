import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from '../support';
import { POINTS, SEGMENT, spellings } from './spellings';

spellings('a.log', [
  ['(0,0) (4,0) (0,3)', PATH],
  ['12:00:01 DEBUG polygon: (0, 0), (4, 0), (0, 3)', TRIANGLE],
  ['hull is (0 0) -> (4 0) -> (0 3) now', TRIANGLE],
  ['(0,0) (4,0)\n(4,0) (0,3)\n', PATH],
  ['checking (0,0)-(4,0) again', SEGMENT],
  ['points:\n  (0, 0)\n  (4, 0)\n  (0, 3)\ndone', POINTS],
  ['ring = <0, 0> <4, 0> <0, 3>', TRIANGLE],
  ['array([[ 0.,  0.],\n       [ 4., -0.5],\n       [ 0.,  3.]])', ['0 0 4 -0.5', '4 -0.5 0 3']],
  ['[[ 0.00e+00  0.00e+00]\n [ 4.00e+00 -5.00e-01]\n [ 0.00e+00  3.00e+00]]', ['0 0 4 -0.5', '4 -0.5 0 3']],
  ['E       x: array([[0., 0.],\nE              [4., 0.],\nE              [0., 3.]], dtype=float32)', PATH],
  ['[(np.float64(0.0), np.float64(0.0)), (np.float64(4.0), np.float64(0.0)), (0, 3)]', PATH],
  ['[ [ \x1b[33m0\x1b[39m, 0 ], [ \x1b[33m4\x1b[39m, 0 ], [ 0, 3.\x1b[7m25\x1b[27m ] ]', ['0 0 4 0', '4 0 0 3.25']],
  ['[31mgot [[0, 0], [4, 0], [0, 3]][39m', PATH],
  [
    '    Array [\n      Array [0, 0],\n      Array [\n        4,\n-       9,\n+       0,\n      ],\n      Array [0, 3],\n    ]',
    PATH,
  ],
  ['a_test.go:12: got [{0 0} {4 0} {0 3}], want none', PATH],
  ['got [{X:0 Y:0} {X:4 Y:0}]', SEGMENT],
  ['left: [Coord { x: 0.0, y: 0.0 }, Coord { x: 4.0, y: 0.0 }]', SEGMENT],
  [
    'right: Polygon { exterior: LineString([Coord { x: 0.0, y: 0.0 }, Coord { x: 4.0, y: 0.0 }, Coord { x: 0.0, y: 3.0 }]), interiors: [] }',
    TRIANGLE,
  ],
  ['$1 = std::vector of length 3, capacity 4 = {{x = 0, y = 0}, {x = 4, y = 0}, {x = 0, y = 3}}', PATH],
  ['  Which is: { (0, 0), (4, 0), (0, 3) }', PATH],
  ['expected java.awt.Point[x=0,y=0] but was Point(x=4.0, y=0.0) or {X=0,Y=3}', POINTS],
  ['moved to x=1.5, y=-2 today', ['1.5 -2']],
  ["it didn't work (the polygon [[0, 0], [4, 0], [0, 3]] is flat)", TRIANGLE],
  ['TopologyException: side location conflict [ (1.5, -2.5, NaN) ]', ['1.5 -2.5']],
  ['TopologyException: side location conflict at -1.5 2.5. This can occur if the input is invalid.', ['-1.5 2.5']],
  ['TopologyException: Input geom 0 is invalid: Self-intersection at or near point 1 2 at 1 2', ['1 2']],
  ['NOTICE:  Ring Self-intersection at or near point (1.5, 2.5, NaN)', ['1.5 2.5']],
  ['level=error msg="bad ring [[0,0],[4,0],[0,3]]"', TRIANGLE],
  ['path: 0,0 4,0 0,3', PATH],
  ['non-noded intersection between (0 0, 4 0) and LINESEGMENT(4 0, 0 3)', PATH],
  ['Self-intersection[1.5 2.5]', ['1.5 2.5']],
  ['Unable to complete output ring starting at [0, 0]. Last matching segment found ends at [4, 0].', ['0 0', '4 0']],
  ['Error: Unable to find segment #12 [0, 0] -> [4, 0] in SweepLine tree.', SEGMENT],
]);

test.each([
  ['ring: [(0, 0), (4, 0), (0, 3), ...]', PATH],
  ['ring: [[0, 0], [4, 0], [0, 3], [1.2...', PATH],
  ['ring (0,0) (4,0) (0,3) (1,2...', PATH],
  ['[ [ 0, 0 ], [ 4, 0 ], [ 0, 3 ],\n  ... 97 more items\n]', PATH],
  ['[[0. 0.]\n [4. 0.]\n ...\n [1. 1.]\n [0. 3.]]', ['0 0 4 0', '1 1 0 3']],
  ['array([[0., 0.],\n  [4., 0.],\n  ...,\n  [1., 1.],\n  [0., 3.]], shape=(900, 2))', ['0 0 4 0', '1 1 0 3']],
  ['coords = [0, 0, 4, 0, 0, 3, 1, 2.2...]', PATH],
])('%s is cut short, and no edge is invented', (text, curves) => {
  expect(read(text, 'a.log')).toMatchObject({ curves, warnings: [expect.stringContaining('cut short')] });
});

test('a log with many brackets that never close is still read', () => {
  const text = '[INFO] body {"a": [1, {"b": (truncated\n'.repeat(500) + '(0,0) (4,0) (0,3)';
  expect(read(text, 'a.log').curves).toEqual(PATH);
});
