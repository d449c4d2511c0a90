// Seeded generators of small scenes, rich in degenerate input. A row is [kind, four numbers], and an arc's has its middle after those.
import fc from 'fast-check';
import { areOnOneLine } from '../../../src/model/arcs';
import { Planner } from '../../../src/engines/planner';
import { ARC, CIRCLE, EQUATION, LINE, POINT, RAY, SEGMENT } from '../../../src/model/curves';

/** PROPERTY_RUNS multiplies the number of cases and PROPERTY_SEED picks others, for a longer hunt. */
export function forAll(arbitraries, check, runs = 100, batch = 0) {
  const { PROPERTY_RUNS = 1, PROPERTY_SEED = 1 } = process.env;
  const property = fc.property(...arbitraries, (...values) => void check(...values));
  fc.assert(property, { seed: Number(PROPERTY_SEED) + 1000 * batch, numRuns: runs * PROPERTY_RUNS });
}

const ulpsAway = (value, steps) => value * (1 + steps * 2 ** -52);
const small = (limit) => fc.noBias(fc.integer({ min: -limit, max: limit }));
const unit = fc.noBias(fc.integer()).map((bits) => Math.sin(bits));

const ordinary = [
  small(1),
  small(2),
  small(4),
  small(3).map((value) => value / 10),
  small(2).map((value) => 1e15 + value),
  small(2).map((value) => value * 1_000_003),
  fc.tuple(small(2), small(1)).map(([value, steps]) => ulpsAway(value, steps)),
  unit,
];
const extreme = [
  small(2).map((value) => value * 8e307),
  small(3).map((value) => value * 5e-324),
  small(3).map((value) => value * 1e-160),
  fc.tuple(small(2), fc.constantFrom(1e-200, 1e-20, 1, 1e200)).map(([value, scale]) => value * scale),
];

export const COORDINATES = { ordinary, extreme };

export const ALL_KINDS = ['segment', 'segment', 'segment', 'segment', 'point', 'ray', 'line', 'equation'];
export const CURVED_MIXES = [
  ['circle'],
  ['arc'],
  ['arc', 'circle', 'segment'],
  [...ALL_KINDS, 'arc', 'arc', 'circle', 'circle'],
];
const MIXES = [['segment'], ALL_KINDS, ['line', 'line', 'equation'], ['ray', 'segment']];

function sceneOf(coordinate, kinds, size) {
  const row = fc
    .tuple(fc.constantFrom(...kinds), ...times(kinds.includes('arc') ? 6 : 4, () => coordinate))
    .map(([kind, a, b, c, ...rest]) => (kind === 'circle' ? [kind, a, b, Math.abs(c), 0] : [kind, a, b, c, ...rest]))
    .filter(isUsable);
  return fc.record({
    rows: fc.array(row, { minLength: 1, maxLength: size, size: 'max' }),
    queries: fc.array(
      fc.tuple(coordinate, coordinate, coordinate, coordinate, fc.constantFrom(0, 0.5, 0.25)).map(between),
      { minLength: 1, maxLength: 8, size: 'max' },
    ),
    probe: fc.tuple(coordinate, coordinate, coordinate, coordinate).filter(([a, b, c, d]) => a !== c || b !== d),
  });
}

function isUsable([kind, a, b, c, d, x, y]) {
  if (kind === 'equation') return a !== 0 || b !== 0;
  if (kind === 'circle') return c > 0;
  if (kind === 'arc') return a === c && b === d ? a !== x || b !== y : !areOnOneLine([a, b], [x, y], [c, d]);
  return kind !== 'line' || a !== c || b !== d;
}

const between = ([x1, y1, x2, y2, t]) => [x1 * (1 - t) + x2 * t, y1 * (1 - t) + y2 * t];
const mixed = (coordinates, mixes, size) =>
  fc.oneof(...coordinates.flatMap((coordinate) => mixes.map((kinds) => sceneOf(coordinate, kinds, size))));

/** `{rows, queries, probe}`: curves, points to locate, and two distinct points for a query line. */
export const scenes = (size, mixes = MIXES) => mixed(ordinary, mixes, size);
export const extremeScenes = (size, mixes = MIXES) => mixed(extreme, mixes, size);
export const lineScenes = (size) => mixed([...ordinary, ...extreme], [['line', 'line', 'equation']], size);

const KINDS = { point: POINT, segment: SEGMENT, ray: RAY, line: LINE, equation: EQUATION, arc: ARC, circle: CIRCLE };

export function plannerOf(rows, options) {
  const coords = rows.flatMap(([kind, a, b, c, d]) => (kind === 'point' ? [a, b, a, b] : [a, b, c, d]));
  const kinds = rows.map(([kind, a, b, c, d]) => (KINDS[kind] < EQUATION && a === c && b === d ? POINT : KINDS[kind]));
  const curves = { count: rows.length, kinds: Uint8Array.from(kinds), coords: Float64Array.from(coords) };
  if (kinds.some((kind) => kind >= ARC))
    curves.through = Float64Array.from(rows.flatMap((row) => [row[5] ?? 0, row[6] ?? 0]));
  return new Planner(curves, options);
}

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
export const seeds = fc.integer();
export const segments = (...rows) => rows.map((row) => ['segment', ...row]);
export const ring = (...corners) => corners.map((p, i) => ['segment', ...p, ...corners[(i + 1) % corners.length]]);
export const square = (low, high) => ring([low, low], [high, low], [high, high], [low, high]);

/** The eight symmetries of the square, which are exact in doubles. */
export const SYMMETRIES = [1, -1].flatMap((sx) =>
  [1, -1].flatMap((sy) => [(x, y) => [sx * x, sy * y], (x, y) => [sx * y, sy * x]]),
);
export const transformed = (rows, map) => rows.map(([kind, a, b, c, d]) => [kind, ...map(a, b), ...map(c, d)]);
