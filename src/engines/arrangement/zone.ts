import { clipToQuery, type Contact, cover, type Interval } from '../shared/contact';
import { AT_INFINITY } from '../types';
import type { Arrangement } from './arrangement';

/** The zone of a query curve in an arrangement that is already built, by one pass over its vertices and edges. */
export function arrangementZone(arrangement: Arrangement, query: number): Contact[] {
  const { plane, vertexPoint, origin, curveOf, faceOf } = arrangement;
  const touched = new Map<number, Interval>();
  const touch = (face: number, from: number, to: number) => {
    const interval = clipToQuery(plane, query, from, to);
    if (interval) touched.set(face, cover(plane, touched.get(face), interval));
  };
  const sides = new Int8Array(vertexPoint.length);
  for (let vertex = 0; vertex < sides.length; vertex++) sides[vertex] = plane.side(query, vertexPoint[vertex]);

  // Far to the left and right, the query lies in the face above the highest edge below it.
  let floorFarLeft = -1;
  let floorFarRight = -1;
  for (let edge = 0; edge < arrangement.edgeCount; edge++) {
    const curve = curveOf[edge];
    const from = origin[2 * edge];
    const to = origin[2 * edge + 1];
    if (plane.isArc(curve)) {
      for (const point of plane.meetings(curve, query)) {
        if (plane.compare(point, vertexPoint[from]) < 0 || plane.compare(point, vertexPoint[to]) > 0) continue;
        for (const half of [2 * edge, 2 * edge + 1]) touch(faceOf[half], point, point);
      }
      continue;
    }
    const before = from === AT_INFINITY ? plane.orderFarLeft(query, curve) : sides[from];
    const after = to === AT_INFINITY ? plane.orderFarRight(query, curve) : sides[to];
    if (from === AT_INFINITY && before <= 0) floorFarLeft = edge;
    if (to === AT_INFINITY && after <= 0) {
      if (floorFarRight < 0 || plane.orderFarRight(curveOf[floorFarRight], curve) > 0) floorFarRight = edge;
    }
    if (before * after > 0) continue;
    const start = from === AT_INFINITY ? from : vertexPoint[from];
    const end = to === AT_INFINITY ? to : vertexPoint[to];
    const first = before === 0 ? start : after === 0 ? end : plane.crossing(curve, query);
    const last = after === 0 ? end : first;
    touch(faceOf[2 * edge], first, last);
    touch(faceOf[2 * edge + 1], first, last);
  }
  for (const [face, vertices] of arrangement.isolated) {
    for (const vertex of vertices) if (sides[vertex] === 0) touch(face, vertexPoint[vertex], vertexPoint[vertex]);
  }

  if (plane.start(query) === AT_INFINITY) {
    // A face that no edge has brought into the zone holds the whole query.
    const [first, last] = [floorFarLeft, floorFarRight].map((floor) => (floor < 0 ? 0 : faceOf[2 * floor]));
    touched.set(first, { from: AT_INFINITY, to: touched.get(first)?.to ?? AT_INFINITY });
    touched.set(last, { from: touched.get(last)?.from ?? AT_INFINITY, to: AT_INFINITY });
  } else {
    for (const end of [plane.start(query), plane.end(query)]) {
      const { on, index } = arrangement.locate(...plane.nearest(end));
      if (on === 'face') touch(index, end, end);
    }
  }
  return [...touched].map(([face, interval]) => ({ ...interval, face: arrangement.face(face) }));
}
