import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AT_INFINITY, COVERED_MORE, COVERED_ONCE, FACE_COLOURS, UNFILLED } from '../../../src/protocol';
import { coverOf } from '../../../src/library/export/cover-colours';
import { run } from './jobs';

function facesOf({ faceStart, boundaryStart, corners, sides, colours, vertices }) {
  return Array.from(colours, (colour, face) => {
    const edges = [];
    let area = 0;
    for (let r = faceStart[face]; r < faceStart[face + 1]; r++) {
      for (let i = boundaryStart[r]; i < boundaryStart[r + 1]; i++) {
        const [a, b] = [corners[i], corners[i + 1 < boundaryStart[r + 1] ? i + 1 : boundaryStart[r]]];
        if (a === AT_INFINITY) expect(i).toBe(boundaryStart[r]);
        edges.push(`${sides[i] >> 1} ${sides[i] & 1 ? [b, a] : [a, b]}`);
        area += (vertices[2 * a] * vertices[2 * b + 1] - vertices[2 * b] * vertices[2 * a + 1]) / 2;
      }
    }
    return { colour, edges, area };
  });
}

const unfilledAreas = (text, options) =>
  facesOf(run(text, options).arrangement)
    .filter(({ colour, area }) => colour === UNFILLED && area > 0)
    .map(({ area }) => area)
    .sort((a, b) => a - b);

const box = (a, b) => `(${a} ${a}, ${b} ${a}, ${b} ${b}, ${a} ${b}, ${a} ${a})`;

test('every edge is sent once for each side, between faces of different colours', () => {
  const small = fc.integer({ min: 0, max: 7 });
  const row = fc.tuple(fc.constantFrom('segment', 'segment', 'segment', 'ray', 'line'), small, small, small, small);
  const rows = fc.array(
    row.filter(([, a, b, c, d]) => a !== c || b !== d),
    { minLength: 1, maxLength: 40, size: 'max' },
  );
  const property = fc.property(rows, (scene) => {
    const { arrangement } = run(scene.map((words) => words.join(' ')).join('\n'));
    const faces = facesOf(arrangement);
    const beside = new Map();
    for (const face of faces) for (const edge of face.edges) beside.set(edge, [...(beside.get(edge) ?? []), face]);
    expect(beside.size).toBe(arrangement.counts.edges);
    expect([...beside.values()].every((pair) => pair.length === 2)).toBe(true);
    expect([...beside.values()].filter(([a, b]) => a !== b && a.colour === b.colour)).toEqual([]);
    const hasOneOutside = arrangement.bounded.filter((bounded) => !bounded).length === 1;
    expect(faces.filter(({ colour }) => colour >= FACE_COLOURS)).toHaveLength(hasOneOutside ? 1 : 0);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('a hole is unfilled, also where a line cuts it', () => {
  const ring = `POLYGON (${box(0, 10)}, ${box(2, 8)})`;
  expect(unfilledAreas(ring)).toEqual([36]);
  expect(unfilledAreas(`${ring}\nLINESTRING (-1 3, 11 3)`)).toEqual([6, 30]);
});

test('what another polygon covers of a hole is filled, until that polygon is hidden', () => {
  const text = `POLYGON (${box(0, 10)}, ${box(2, 8)})\nPOLYGON (${box(6, 12)})`;
  expect(unfilledAreas(text)).toEqual([32]);
  expect(unfilledAreas(text, { hidden: [run(text).picture.shapes[1].key] })).toEqual([36]);
});

test('an island in a hole is filled, and its own hole is not', () => {
  expect(unfilledAreas(`MULTIPOLYGON ((${box(0, 10)}, ${box(1, 9)}), (${box(2, 8)}, ${box(4, 5)}))`)).toEqual([1, 28]);
});

test('a polygon that fits a hole exactly fills it', () => {
  expect(unfilledAreas(`POLYGON (${box(0, 10)}, ${box(2, 8)})\nPOLYGON (${box(2, 8)})`)).toEqual([]);
});

const coloursByArea = (text) =>
  Object.fromEntries(facesOf(run(text).arrangement).flatMap(({ colour, area }) => (area > 0 ? [[area, colour]] : [])));

test('a face has the colour of each shape that covers it, and says when there are several', () => {
  const colours = coloursByArea(`LINESTRING (-1 1, 5 1)\nPOLYGON (${box(0, 4)})\nPOLYGON (${box(3, 8)})`);
  expect(colours).toEqual({
    4: COVERED_ONCE | 0b010,
    11: COVERED_ONCE | 0b010,
    1: COVERED_MORE | 0b110,
    24: COVERED_ONCE | 0b100,
  });
  expect([colours[24], colours[1], UNFILLED].map(coverOf)).toEqual([
    { hues: [2], overlaps: false },
    { hues: [1, 2], overlaps: true },
    undefined,
  ]);
});

test('two parts of one shape overlap too', () => {
  expect(coloursByArea(`MULTIPOLYGON ((${box(0, 4)}), (${box(3, 8)}))`)[1]).toBe(COVERED_MORE | 1);
});

test('beside a polygon, a face that only lines enclose is unfilled', () => {
  expect(unfilledAreas(`POLYGON (${box(0, 1)})\nLINESTRING ${box(2, 5)}\nLINEARRING ${box(6, 8)}`)).toEqual([4, 9]);
});
