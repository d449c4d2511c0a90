// The arrangement by brute force on fractions: slow, obvious, and independent of the kernel.
// Rays and lines are cut off at a frame that lies beyond every vertex and query.
import * as Q from './fraction';

const FRAME = -1;

export function curveOf([kind, a, b, c, d]) {
  if (kind === 'equation') {
    const [qa, qb, qc] = [a, b, c].map(Q.exactly);
    const from = b === 0 ? [Q.div(qc, qa), Q.ZERO] : [Q.ZERO, Q.div(qc, qb)];
    return { from, direction: [qb, Q.negate(qa)] };
  }
  const from = Q.pointOf(a, b);
  if (kind === 'point' || (a === c && b === d)) return { from };
  const direction = Q.minus(Q.pointOf(c, d), from);
  return { from, direction, least: kind === 'line' ? undefined : Q.ZERO, most: kind === 'segment' ? Q.ONE : undefined };
}

const segmentOf = (from, to) => ({ from, direction: Q.minus(to, from), least: Q.ZERO, most: Q.ONE });
const endsOf = ({ from, direction, least, most }) =>
  direction ? [least, most].filter(Boolean).map((t) => Q.along(from, direction, t)) : [from];
const within = ({ least, most }, t) => (!least || Q.compare(t, least) >= 0) && (!most || Q.compare(t, most) <= 0);

export function holds(curve, point) {
  const { from, direction } = curve;
  if (!direction) return Q.comparePoints(from, point) === 0;
  const offset = Q.minus(point, from);
  const axis = Q.sign(direction[0]) ? 0 : 1;
  return Q.sign(Q.cross(direction, offset)) === 0 && within(curve, Q.div(offset[axis], direction[axis]));
}

export function crossing(a, b) {
  if (!a.direction || !b.direction) return undefined;
  const divisor = Q.cross(a.direction, b.direction);
  if (Q.sign(divisor) === 0) return undefined;
  const offset = Q.minus(b.from, a.from);
  const [s, t] = [b, a].map(({ direction }) => Q.div(Q.cross(offset, direction), divisor));
  return within(a, s) && within(b, t) ? Q.along(a.from, a.direction, s) : undefined;
}

/** All ends and crossings, each with the indices of the curves that hold it. */
function verticesOf(curves) {
  const points = curves.flatMap((a, i) => [...endsOf(a), ...curves.slice(0, i).map((b) => crossing(a, b))]);
  const distinct = new Map(points.filter(Boolean).map((point) => [Q.keyOf(point), point]));
  return [...distinct]
    .map(([key, point]) => ({ key, point, out: [], curves: curves.flatMap((c, i) => (holds(c, point) ? [i] : [])) }))
    .sort((a, b) => Q.comparePoints(a.point, b.point));
}

function frameAround(points) {
  const reach = Q.add(points.flat().map(Q.abs).reduce(Q.larger), Q.ONE);
  const [low, high] = [Q.negate(reach), reach];
  const corners = [[low, low], [high, low], [high, high], [low, high]]; // prettier-ignore
  return corners.map((corner, i) => segmentOf(corner, corners[(i + 1) % 4]));
}

function encloses(cycle, point) {
  const crossed = cycle.filter(({ from, to }) => {
    const [low, high] = Q.compare(from.point[0], to.point[0]) < 0 ? [from.point, to.point] : [to.point, from.point];
    const spans = Q.compare(low[0], point[0]) <= 0 && Q.compare(point[0], high[0]) < 0;
    return spans && Q.sign(Q.cross(Q.minus(high, low), Q.minus(point, low))) > 0;
  });
  return crossed.length % 2 === 1;
}

const pointsBack = ({ from, to }) => Q.comparePoints(to.point, from.point) < 0;
const heading = ({ from, to }) => Q.minus(to.point, from.point);
const byAngle = (a, b) => pointsBack(a) - pointsBack(b) || Q.sign(Q.cross(heading(b), heading(a)));

export class Reference {
  /** `probes` are further rows whose ends and crossings the frame must hold. */
  constructor(rows, probes = []) {
    this.curves = rows.map(curveOf);
    const wider = [...this.curves, ...probes.map(curveOf)];
    const frame = frameAround([...verticesOf(wider).map(({ point }) => point), ...wider.map(({ from }) => from)]);
    const all = verticesOf([...this.curves, ...frame]);
    for (const vertex of all) vertex.far = vertex.curves.some((curve) => curve >= rows.length);
    this.vertices = all.filter((vertex) => !vertex.far);

    const edges = new Map();
    for (let curve = 0; curve < rows.length + 4; curve++) {
      const onCurve = all.filter((vertex) => vertex.curves.includes(curve));
      onCurve.slice(1).forEach((to, i) => {
        const key = `${onCurve[i].key} ${to.key}`;
        if (!edges.has(key)) edges.set(key, { from: onCurve[i], to, sources: [] });
        edges.get(key).sources.push(curve < rows.length ? curve : FRAME);
      });
    }
    for (const edge of edges.values()) {
      edge.twin = { from: edge.to, to: edge.from, sources: edge.sources, twin: edge };
      edge.from.out.push(edge);
      edge.to.out.push(edge.twin);
    }
    for (const vertex of all) vertex.out.sort(byAngle);
    this.edges = [...edges.values()].filter(({ sources }) => sources[0] !== FRAME);
    this.findFaces(all.flatMap((vertex) => vertex.out));
  }

  findFaces(halves) {
    const cycles = [];
    const seen = new Set();
    for (const first of halves) {
      const cycle = [];
      for (let half = first; !seen.has(half); half = half.to.out.at(half.to.out.indexOf(half.twin) - 1)) {
        seen.add(half);
        cycle.push(half);
      }
      const twiceArea = cycle.map(({ from, to }) => Q.cross(from.point, to.point)).reduce(Q.add, Q.ZERO);
      if (cycle.length) cycles.push({ cycle, twiceArea });
    }
    this.faces = cycles
      .filter(({ twiceArea }) => Q.sign(twiceArea) > 0)
      .sort((a, b) => Q.compare(a.twiceArea, b.twiceArea))
      .map((outer) => ({ outer: outer.cycle, cycles: [outer], points: [] }));
    for (const hole of cycles.filter(({ twiceArea, cycle }) => Q.sign(twiceArea) <= 0 && !cycle[0].from.far)) {
      const { from } = hole.cycle[0];
      // The least vertex of a hole is on no cycle around it.
      const around = (face) => !face.outer.some((half) => half.from === from) && encloses(face.outer, from.point);
      this.faces.find(around).cycles.push(hole);
    }
    for (const vertex of this.vertices) if (vertex.out.length === 0) this.faceAround(vertex.point).points.push(vertex);
    for (const face of this.faces) for (const { cycle } of face.cycles) for (const half of cycle) half.face = face;
  }

  faceAround(point) {
    return this.faces.find((face) => encloses(face.outer, point));
  }

  /** The faces whose closure meets a row's curve, which must have been among the probes. */
  zone(row) {
    const query = curveOf(row);
    const meets = ({ from, to }) =>
      crossing(segmentOf(from.point, to.point), query) ||
      holds(query, from.point) ||
      holds(segmentOf(from.point, to.point), query.from);
    const faces = this.edges.filter(meets).flatMap((edge) => [edge.face, edge.twin.face]);
    // A query that meets no edge lies in one face.
    return [...new Set(faces.length ? faces : [this.faceAround(query.from)])].map(describeReference);
  }

  /** The sorted x of every vertex and vertical curve. */
  columns() {
    const upright = this.curves.filter(({ direction }) => direction && Q.sign(direction[0]) === 0);
    const xs = [...this.vertices.map(({ point }) => point[0]), ...upright.map(({ from }) => from[0])];
    return [...new Map(xs.map((x) => [`${x}`, x])).values()].sort(Q.compare);
  }

  /** The heights, from the bottom, at which slanted edges pass or end at x, each with its edge. */
  heightsAt(x) {
    const upright = { from: [x, Q.ZERO], direction: Q.pointOf(0, 1) };
    const spans = ({ from, to }) =>
      (from.far || Q.compare(from.point[0], x) <= 0) && (to.far || Q.compare(x, to.point[0]) <= 0);
    const lineOf = ({ from, to }) => ({ from: from.point, direction: Q.minus(to.point, from.point) });
    return this.edges
      .filter(spans)
      .map((edge) => ({ edge, y: crossing(lineOf(edge), upright)?.[1] }))
      .filter(({ y }) => y)
      .sort((a, b) => Q.compare(a.y, b.y));
  }

  /** Counts cells slab by slab. A cell goes on into the next slab unless a vertex or a vertical line stops it. */
  trapezoidCount() {
    const columns = this.columns();
    const slanted = ({ from, to }) => Q.compare(from.point[0], to.point[0]) !== 0;
    const reachesLeft = (edge) => slanted(edge) && edge.from.far;
    let count = 1 + this.edges.filter(reachesLeft).length;
    for (const x of columns) {
      const here = this.vertices.filter(({ point }) => Q.compare(point[0], x) === 0).map(({ point }) => point[1]);
      const isLine = this.edges.some((e) => !slanted(e) && e.from.far && e.to.far && !Q.compare(e.from.point[0], x));
      const onward = this.heightsAt(x).filter(({ edge }) => edge.to.far || Q.compare(edge.to.point[0], x) > 0);
      for (let i = 0; i <= onward.length; i++) {
        const inGap = (y) =>
          (i === 0 || Q.compare(y, onward[i - 1].y) >= 0) && (i === onward.length || Q.compare(y, onward[i].y) <= 0);
        if (isLine || here.some(inGap)) count++;
      }
    }
    return count;
  }

  /** 'vertex', 'edge', or the description of a face. */
  locate(x, y) {
    const point = Q.pointOf(x, y);
    if (this.vertices.some((vertex) => Q.comparePoints(vertex.point, point) === 0)) return 'vertex';
    return this.curves.some((curve) => holds(curve, point)) ? 'edge' : describeReference(this.faceAround(point));
  }
}

/** In the form of `describeFace`. */
export function describeReference({ cycles, outer, points }) {
  const name = (vertex) => (vertex.far ? 'infinity' : vertex.key);
  const sides = cycles.flatMap(({ cycle }) => cycle).filter(({ sources }) => sources[0] !== FRAME);
  const bounded = !outer.some(({ from }) => from.far);
  const twiceArea = cycles.map((cycle) => cycle.twiceArea).reduce(Q.add);
  return {
    bounded,
    holes: cycles.length - 1,
    area: bounded ? Q.toNumber(Q.div(twiceArea, Q.exactly(2))) : null,
    sides: sides.map((h) => `${name(h.from)} ${pointsBack(h) ? '<' : '>'} ${name(h.to)} on ${h.sources}`).sort(),
    points: points.map(({ key }) => key).sort(),
  };
}
