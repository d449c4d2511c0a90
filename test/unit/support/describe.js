import { expect } from 'vitest';
import { AT_INFINITY } from '../../../src/engines/types';
import { fraction, keyOf } from './fraction';

export function exactPoint(plane, point) {
  const { x, y, w } = plane.exact.point(point);
  return [fraction(x, w), fraction(y, w)];
}

/** A face in exact terms that do not depend on the engine. */
export function describeFace(planner, face) {
  const name = (point) => (point === AT_INFINITY ? 'infinity' : keyOf(exactPoint(planner.plane, point)));
  const sides = face.boundaries.flatMap(({ kind, sides, corners }) =>
    sides.map((side, i) => {
      const to = corners[i + 1] ?? (kind === 'open' ? AT_INFINITY : corners[0]);
      return `${name(corners[i])} ${side & 1 ? '<' : '>'} ${name(to)} on ${planner.sourcesOf(side, corners[i], to)}`;
    }),
  );
  expect(face.sides).toBe(sides.length);
  const { bounded, holes, area } = face;
  return { bounded, holes, area, sides: sides.sort(), points: face.points.map(name).sort() };
}

/** For each query: 'vertex', 'edge', or the description of its face. No face may be listed twice. */
export function describeAnswer(planner, { locations, faces }) {
  const described = faces.map((face) => describeFace(planner, face));
  expect(new Set(described.map((face) => JSON.stringify(face))).size).toBe(faces.length);
  return locations.map(({ on, face }) => (on === 'face' ? described[face] : on));
}

/** Areas may differ in the last place. */
export function expectSameFaces(actual, expected) {
  const withoutArea = (face) => (typeof face === 'string' ? face : { ...face, area: face.area === null });
  expect(actual.map(withoutArea)).toEqual(expected.map(withoutArea));
  expected.forEach(({ area }, i) => {
    if (actual[i].area !== area) expect(Math.abs(actual[i].area - area)).toBeLessThanOrEqual(area * 2 ** -52 + 5e-324);
  });
}

export const bySides = (a, b) => (`${a.sides}` < `${b.sides}` ? -1 : 1);
