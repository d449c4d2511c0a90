import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { MAX_NAMED } from '../../../src/library/scene/curve-names';
import { SIDES_PER_PAGE } from '../../../src/protocol';
import { grid, run } from './jobs';

const SQUARE = '0 0 4 0\n4 0 4 4\n4 4 0 4\n0 4 0 0\n';
const lines = ({ named }) => named.map(({ line }) => line);

test('a face gives its area, holes, points and every curve under each side', () => {
  const face = run(`${SQUARE}1 1 2 1\n3 3\n0 0 4 0`).at(2, 2);
  expect(face).toMatchObject({ kind: 'face', area: '16', sides: 6, holes: 1, points: 1 });
  expect(face.page.map(({ curves }) => lines(curves))).toEqual([[1, 7], [2], [3], [4], [5], [5]]);
  expect(face.page.map(({ hole }) => hole)).toEqual([0, 0, 0, 0, 1, 1]);
  expect([...face.outline.boundaryStart]).toEqual([0, 4, 6]);
  expect([...face.outline.vertices]).toEqual([0, 0, 4, 0, 4, 4, 0, 4, 1, 1, 2, 1]);
});

test('an unbounded face has sides that start or end at infinity', () => {
  const face = run('x = 0\ny = 0').at(1, 1);
  const origin = { x: 0, y: 0, rounded: false };
  expect(face).toMatchObject({ bounded: false, area: null });
  expect(face.page).toMatchObject([
    { from: null, to: origin },
    { from: origin, to: null },
  ]);
});

test('a point on an edge or a vertex is not passed off as a face', () => {
  const { at } = run(SQUARE);
  expect(lines(at(4, 1).curves)).toEqual([2]);
  expect(at(4, 1).kind).toBe('edge');
  expect(at(4, 4)).toMatchObject({ kind: 'vertex', x: 4, y: 4, rounded: false, curves: { total: 2 } });
});

test('a crossing that no double holds is flagged as rounded', () => {
  const { answer, arrangement } = run('0 0 1 1\n0 0.5 1 0');
  const vertex = arrangement.vertices.indexOf(1 / 3) / 2;
  expect(answer({ kind: 'vertex', vertex })).toMatchObject({ x: 1 / 3, y: 1 / 3, rounded: true });
});

test('a long list of curves states its true length', () => {
  const { curves } = run(Array.from({ length: 70 }, (_, i) => `0 0 1 ${i}`).join('\n')).at(0, 0);
  expect([curves.total, curves.named.length]).toEqual([70, MAX_NAMED]);
});

test('the pages of a face hold each side once, in order', () => {
  const { at, answer } = run(
    SQUARE + Array.from({ length: 120 }, (_, i) => `1 ${1 + i / 64} 2 ${1 + i / 64}`).join('\n'),
  );
  const face = at(3, 3);
  const later = [1, 2].flatMap((n) => answer({ kind: 'sides', x: 3, y: 3, offset: n * SIDES_PER_PAGE }).page);
  const curves = [...face.page, ...later].map((side) => side.curves.named[0].curve);
  expect(curves).toEqual(Array.from(face.outline.sides, (side) => side >> 1));
  expect([curves.length, later.at(-1).hole]).toEqual([244, 120]);
});

test('past the limit the input is drawn and named, and a click still finds its face', () => {
  const { status, picture, arrangement, at, answer } = run(grid(30), { maxVertices: 800 });
  expect(status).toMatchObject({ kind: 'inputOnly', reason: expect.stringMatching(/too large.*800/) });
  expect([picture.curves.count, arrangement]).toEqual([60, undefined]);
  expect(at(0.5, 0.5)).toMatchObject({ area: '1', engine: 'incremental' });
  expect(at(1, 1)).toMatchObject({ kind: 'vertex', curves: { total: 2 } });
  expect(answer({ kind: 'curve', curve: 7 }).curve.line).toBe(8);
});

test('hidden shapes keep their place in the list, and leave the arrangement', () => {
  const text = 'LINESTRING (0 0, 2 2)\nLINESTRING (0 2, 2 0, 3 0)';
  const keys = run(text).picture.shapes.map(({ key }) => key);
  const { picture, arrangement } = run(text, { hidden: [keys[0]] });
  expect(picture.shapes).toMatchObject([
    { visible: false, count: 1 },
    { visible: true, count: 2 },
  ]);
  expect([...picture.curves.shape]).toEqual([1, 1]);
  expect(arrangement.counts).toEqual({ vertices: 3, edges: 2, faces: 1 });
  expect(run(text, { hidden: keys }).arrangement.counts).toEqual({ vertices: 0, edges: 0, faces: 1 });
});

test.each([
  ['', undefined, 'a.txt is empty.'],
  ['words', undefined, 'No geometry was found in a.txt.'],
  [`words\n${SQUARE}`, { start: 0, end: 5 }, 'No geometry was found in the selected part of a.txt.'],
])('%j has nothing to show, and says why', (text, selection, reason) => {
  expect(run(text, { selection }).status).toMatchObject({ kind: 'empty', reason });
});

test.each(readdirSync('media/examples'))('the example %s has no warning, and a scene with faces', (fileName) => {
  const text = readFileSync(`media/examples/${fileName}`, 'utf8');
  const { warnings, scenes } = run(text, { fileName }).picture;
  const faces = scenes.map((_, index) => run(text, { fileName, scene: { index } }).arrangement.counts.faces);
  expect(warnings).toEqual([]);
  expect(Math.max(...faces)).toBeGreaterThan(3);
});
