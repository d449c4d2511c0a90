// Seeded generators of operands, rich in degenerate and invalid input, and their way into the product as WKT.
import fc from 'fast-check';
import { readGeometry } from '../../../src/read';
import { COORDINATES } from './scenes';

function geometryOf(coordinate, mix) {
  const point = fc.tuple(coordinate, coordinate);
  const list = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' });
  const polygon = fc.oneof(list(list(point, 3, 4), 1, 1), list(list(point, 3, 3), 1, 2));
  return fc.record({
    polygons: list(polygon, ...mix.polygons),
    paths: list(list(point, 2, 3), 0, mix.paths),
    points: list(point, 0, mix.points),
  });
}

export const POLYGONS = { polygons: [1, 2], paths: 0, points: 0 };
export const MIXED = { polygons: [0, 1], paths: 2, points: 2 };

/** Some geometries `{polygons, paths, points}` whose coordinates are of one kind. */
export const geometries = (count, mixes = [POLYGONS, MIXED], coordinates = COORDINATES.ordinary) =>
  fc.oneof(
    ...coordinates.map((coordinate) =>
      fc.array(fc.oneof(...mixes.map((mix) => geometryOf(coordinate, mix))), { minLength: count, maxLength: count }),
    ),
  );

const listText = (points) => `(${points.map((point) => point.join(' ')).join(', ')})`;

export function wktOf({ polygons = [], paths = [], points = [] }) {
  const members = [
    ...polygons.map((rings) => `POLYGON (${rings.map((ring) => listText([...ring, ring[0]])).join(', ')})`),
    ...paths.map((path) => `LINESTRING ${listText(path)}`),
    ...points.map((point) => `POINT ${listText([point])}`),
  ];
  return members.length > 0 ? `GEOMETRYCOLLECTION (${members.join(', ')})` : 'GEOMETRYCOLLECTION EMPTY';
}

/** An operand from WKT, or from a geometry in nested arrays. */
export function operand(geometry, name = 'a') {
  const { scenes } = readGeometry(typeof geometry === 'string' ? geometry : wktOf(geometry), { fileName: 'a.wkt' });
  return { name, shapes: scenes.flatMap(({ shapes }) => shapes).map((shape) => ({ ...shape, name })) };
}

export const operands = (...list) => list.map((geometry, i) => operand(geometry, 'abc'[i]));

export const box = (left, bottom, right, top) =>
  `POLYGON ((${left} ${bottom}, ${right} ${bottom}, ${right} ${top}, ${left} ${top}, ${left} ${bottom}))`;
