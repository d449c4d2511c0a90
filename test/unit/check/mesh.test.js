import { expect, test } from 'vitest';
import { readGeometry } from '../../../src/read';
import { listShape } from '../../../src/library/reports/shapes';
import { checked } from './support';

const SQUARE = [
  [0, 0],
  [4, 0],
  [4, 4],
  [0, 4],
  [2, 1],
];
const FAN = [
  [0, 1, 4],
  [1, 2, 4],
  [2, 3, 4],
  [3, 0, 4],
];

function read(mesh) {
  const { scenes, warnings } = readGeometry(JSON.stringify({ mesh }), { fileName: 'a.json' });
  const shapes = scenes[0].shapes.map((shape) => listShape(shape, 1));
  const all = (key) => shapes.flatMap((shape) => shape[key]);
  return { segments: all('segments'), points: all('points'), warnings: warnings.map(({ message }) => message) };
}
const loud = (mesh) =>
  checked(JSON.stringify({ mesh }))
    .findings.filter(({ kind }) => /link|flipped|mesh/.test(kind))
    .map(({ kind, message }) => `${kind}: ${message}`);
const sides = (rows) => rows.flatMap((row) => row.map((i, k) => [...SQUARE[i], ...SQUARE[row[(k + 1) % row.length]]]));

/** The fan with its outside, where each half-edge holds its start or its end. */
function halfEdges(key, shift) {
  const cycles = [...FAN, [3, 2, 1, 0]];
  const pairs = cycles.flatMap((row, face) => row.map((from, k) => ({ from, to: row[(k + 1) % row.length], face })));
  const find = (test) => pairs.findIndex(test);
  return pairs.map(({ from, to, face }) => ({
    [key]: shift ? to : from,
    twin: find((other) => other.from === to && other.to === from),
    next: find((other) => other.face === face && other.from === to),
    prev: find((other) => other.face === face && other.to === from),
  }));
}

test.each([
  ['rows', { vertices: SQUARE, faces: FAN }],
  ['flat lists', { coords: SQUARE.flat(), triangles: FAN.flat(), hull: [0, 1, 2, 3, 0, 1] }],
  ['records', { points: SQUARE.map(([x, y]) => ({ x, y })), tris: FAN.map(([a, b, c]) => ({ a, b, c })) }],
  ['records with a list', { nodes: SQUARE, cells: FAN.map((v) => ({ id: 7, v })) }],
])('faces as %s join the vertices, and a sound mesh has no defect', (_, mesh) => {
  expect(read(mesh)).toEqual({ segments: sides(FAN), points: [], warnings: [] });
  expect(loud(mesh)).toEqual([]);
});

test('edges join their vertices, and the others stay loose', () => {
  const graph = {
    vertices: SQUARE,
    edges: [
      { from: 0, to: 2 },
      { from: 1, to: 3 },
    ],
  };
  expect(read(graph)).toEqual({
    segments: [
      [0, 0, 4, 4],
      [4, 0, 0, 4],
    ],
    points: [[2, 1]],
    warnings: [],
  });
  expect(loud(graph)).toEqual([]);
});

test('an index past the end, and indices that count from 1, are warned of', () => {
  const stray = read({ vertices: SQUARE, faces: [...FAN, [0, 1, 9]] });
  expect(stray).toMatchObject({ segments: sides(FAN), warnings: [expect.stringMatching(/no vertex among the 5/)] });
  const fromOne = read({ vertices: SQUARE, faces: FAN.map((row) => row.map((index) => index + 1)) });
  expect(fromOne).toMatchObject({ segments: sides(FAN), warnings: [expect.stringMatching(/counting from 1/)] });
});

test('a vertex that has left its fan flips a triangle and makes edges cross, unless the mesh has heights', () => {
  const vertices = SQUARE.with(4, [2, -1]);
  const found = loud({ vertices, faces: FAN });
  expect(found[0]).toBe('flipped-triangle: mesh.faces[0] runs clockwise, but 3 other triangles run the other way.');
  expect(found.slice(1)).toEqual(Array(2).fill(expect.stringMatching(/^mesh-crossing/)));
  expect(loud({ vertices: vertices.map((point, z) => [...point, z]), faces: FAN })).toEqual([]);
  expect(loud({ vertices, halfedges: halfEdges('origin') })[0]).toMatch(
    /triangle of mesh.halfedges\[0\] runs clockwise/,
  );
});

test.each([['origin'], ['vertex'], ['vertex', true]])('half-edges by their %s give each edge once', (key, shift) => {
  const mesh = { vertices: SQUARE, halfedges: halfEdges(key, shift) };
  const undirected = (rows) =>
    rows
      .map(([a, b, c, d]) =>
        [
          [a, b],
          [c, d],
        ]
          .sort()
          .join(),
      )
      .sort();
  expect(undirected(read(mesh).segments)).toEqual([...new Set(undirected(sides(FAN)))]);
  expect(loud(mesh)).toEqual([]);
});

test('the outside of a mesh that is a triangle is not flipped', () => {
  const halfedges = [0, 1, 2, 1, 2, 0].map((origin, i) => ({ origin, twin: (i + 3) % 6, next: [1, 2, 0, 5, 3, 4][i] }));
  expect(loud({ vertices: SQUARE.slice(0, 3), halfedges })).toEqual([]);
});

test.each([
  ['twin', 3, /The twin of mesh.halfedges\[1\] is mesh.halfedges\[3\], and the twin of that is/],
  ['twin', 1, /mesh.halfedges\[1\] is its own twin/],
  ['next', 7, /The next of mesh.halfedges\[1\] is mesh.halfedges\[7\], and the prev of that is mesh.halfedges\[6\]/],
  ['next', -1, /mesh.halfedges\[1\] has no next/],
  ['origin', 3, /is mesh.halfedges\[1\], which does not start where mesh.halfedges\[0\] ends/],
])('a %s of %i is a broken link', (key, value, message) => {
  const halfedges = halfEdges('origin');
  halfedges[1][key] = value;
  expect(loud({ vertices: SQUARE, halfedges }).join('\n')).toMatch(message);
});

test("Delaunator's twins are checked", () => {
  const [coords, triangles] = [SQUARE.slice(0, 4).flat(), [0, 1, 2, 0, 2, 3]];
  expect(loud({ coords, triangles, halfedges: [-1, -1, 3, 2, -1, -1] })).toEqual([]);
  expect(loud({ coords, triangles, halfedges: [-1, -1, 3, -1, -1, -1] })).toEqual([
    'broken-link: The twin of mesh.halfedges[2] is mesh.halfedges[3], and the twin of that is nothing.',
  ]);
});
