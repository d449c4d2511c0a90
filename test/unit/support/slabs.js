// The referee by brute force on fractions. The plane is cut into slabs at every vertex, and each slab into trapezoids.
// Every trapezoid, edge and vertex is then tested against the rings one by one.
import * as Q from './fraction';
import { crossing, curveOf, holds } from './reference';

const HALF = Q.exactly(0.5);
const mean = (a, b) => Q.mul(Q.add(a, b), HALF);
const distinct = (values, keyOf, compare) => [...new Map(values.map((v) => [keyOf(v), v])).values()].sort(compare);
const pairs = (list) => list.slice(1).map((item, i) => [list[i], item]);
const sidesOf = (points) => pairs(points).map(([p, q]) => curveOf(['segment', ...p, ...q]));
const heightAt = ({ from, direction }, x) => Q.along(from, direction, Q.div(Q.sub(x, from[0]), direction[0]))[1];
const endsOf = ({ from, direction }) => (direction ? [from, Q.along(from, direction, Q.ONE)] : [from]);
const spans = (curve, x) =>
  curve.direction && Q.compare(...endsOf(curve).map(([end]) => Q.exactly(Q.compare(end, x)))) !== 0;

const FILLS = {
  evenodd: (winding) => winding % 2 !== 0,
  nonzero: (winding) => winding !== 0,
  positive: (winding) => winding > 0,
  negative: (winding) => winding < 0,
};

export const KEEPS = {
  intersection: (a, b) => a && b,
  union: (a, b) => a || b,
  difference: (a, b) => a && !b,
  xor: (a, b) => a !== b,
};

const windingAt = (ring, [x, y]) =>
  ring.reduce(
    (sum, side) => (spans(side, x) && Q.compare(heightAt(side, x), y) < 0 ? sum + Q.sign(side.direction[0]) : sum),
    0,
  );

function operandOf({ polygons, paths, points }, fill) {
  const rings = polygons.map((polygon) => polygon.map((ring) => sidesOf([...ring, ring[0]])));
  const encloses = (ring, point) => windingAt(ring, point) % 2 !== 0;
  return {
    rings: rings.flat(2),
    lines: [...paths.flatMap(sidesOf), ...points.map((point) => curveOf(['point', ...point]))],
    ends: paths.flatMap((path) => [path[0], path.at(-1)]).map((point) => Q.keyOf(Q.pointOf(...point))),
    fills: (point) =>
      fill
        ? FILLS[fill](windingAt(rings.flat(2), point))
        : rings.some(([shell, ...holes]) => encloses(shell, point) && !holes.some((hole) => encloses(hole, point))),
  };
}

export class Slabs {
  /** A geometry is `{polygons, paths, points}` in nested arrays, with open rings. */
  constructor(geometries, fill) {
    this.operands = geometries.map((geometry) => operandOf(geometry, fill));
    const curves = this.operands.flatMap(({ rings, lines }) => [...rings, ...lines]);
    const meetings = curves.flatMap((a, i) => [...endsOf(a), ...curves.slice(0, i).map((b) => crossing(a, b))]);
    const vertices = distinct(meetings.filter(Boolean), Q.keyOf, Q.comparePoints);
    const xs = distinct([Q.ZERO, ...vertices.map(([x]) => x)], String, Q.compare);
    const walls = [Q.sub(xs[0], Q.ONE), ...xs, Q.add(xs.at(-1), Q.ONE)];
    this.slabs = pairs(walls).map(([left, right]) => this.slabOf(left, right, curves));
    const edges = curves.flatMap((curve) => pairs(vertices.filter((vertex) => holds(curve, vertex))));
    this.edges = distinct(edges, (ends) => ends.map(Q.keyOf).join()).map(([p, q]) => ({
      ends: [p, q].map(Q.keyOf),
      length: Math.hypot(...Q.minus(q, p).map(Q.toNumber)),
      ...this.cellAt([mean(p[0], q[0]), mean(p[1], q[1])]),
    }));
    this.vertices = vertices.map((point) => ({ key: Q.keyOf(point), ...this.cellAt(point) }));
    this.faces = this.slabs.flatMap(({ trapezoids }) => trapezoids);
  }

  slabOf(left, right, curves) {
    const x = mean(left, right);
    const across = curves.filter((curve) => spans(curve, x)).map((curve) => ({ curve, y: heightAt(curve, x) }));
    const floors = distinct(
      across,
      ({ y }) => String(y),
      (a, b) => Q.compare(a.y, b.y),
    );
    const trapezoids = pairs([undefined, ...floors, undefined]).map(([low, high]) => ({
      low: low?.curve,
      high: high?.curve,
      area: low && high ? Q.mul(Q.sub(right, left), Q.sub(high.y, low.y)) : Q.ZERO,
      inside: this.operands.map(({ fills }) => !!low && !!high && fills([x, mean(low.y, high.y)])),
    }));
    return { left, right, trapezoids };
  }

  /** The trapezoids at a point, and where it lies in each operand: I, B or E. */
  cellAt(point) {
    const [x, y] = point;
    const around = this.slabs
      .filter(({ left, right }) => Q.compare(left, x) <= 0 && Q.compare(x, right) <= 0)
      .flatMap(({ trapezoids }) => trapezoids)
      .filter(
        ({ low, high }) =>
          (!low || Q.compare(heightAt(low, x), y) <= 0) && (!high || Q.compare(y, heightAt(high, x)) <= 0),
      );
    const places = this.operands.map(({ lines, ends }, k) => {
      const inside = around.filter((trapezoid) => trapezoid.inside[k]).length;
      if (inside > 0) return inside === around.length ? 'I' : 'B';
      if (ends.filter((end) => end === Q.keyOf(point)).length % 2) return 'B';
      return lines.some((line) => holds(line, point)) ? 'I' : 'E';
    });
    return { around, places };
  }

  matrix() {
    const faces = this.faces.map(({ inside }) => ({ places: inside.map((isIn) => (isIn ? 'I' : 'E')) }));
    const dimensionOf = (entry) =>
      [this.vertices, this.edges, faces].findLastIndex((cells) =>
        cells.some(({ places }) => places.join('') === entry),
      );
    return ['II', 'IB', 'IE', 'BI', 'BB', 'BE', 'EI', 'EB', 'EE']
      .map((entry) => '012'[dimensionOf(entry)] ?? 'F')
      .join('');
  }

  areaWhere(test) {
    return Q.toNumber(this.faces.reduce((sum, { inside, area }) => (test(...inside) ? Q.add(sum, area) : sum), Q.ZERO));
  }

  overlay(operation) {
    const keeps = KEEPS[operation];
    const remains = ({ around, places }) =>
      keeps(...places.map((place) => place !== 'E')) && !around.some(({ inside }) => keeps(...inside));
    const lines = this.edges.filter(remains);
    return {
      area: this.areaWhere(keeps),
      length: lines.reduce((sum, { length }) => sum + length, 0),
      points: this.vertices.filter((vertex) => remains(vertex) && !lines.some(({ ends }) => ends.includes(vertex.key)))
        .length,
    };
  }

  /** The exact square of the distance from a point to the curves of some operands. */
  squaredDistance(at, operands = this.operands) {
    const point = Q.pointOf(...at);
    const dot = (u, v) => Q.add(Q.mul(u[0], v[0]), Q.mul(u[1], v[1]));
    const squares = operands
      .flatMap(({ rings, lines }) => [...rings, ...lines])
      .map(({ from, direction }) => {
        const t = direction && Q.div(dot(Q.minus(point, from), direction), dot(direction, direction));
        const foot = !t || Q.sign(t) < 0 ? from : Q.along(from, direction, Q.compare(t, Q.ONE) > 0 ? Q.ONE : t);
        return dot(Q.minus(point, foot), Q.minus(point, foot));
      });
    return squares.sort(Q.compare)[0];
  }
}
