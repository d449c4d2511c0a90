import Flatbush from 'flatbush';
import { Planner } from '../../engines/planner';
import type { Face } from '../../engines/types';
import type { Curves } from '../../model/curves';
import { isRing } from '../../model/rings';
import type { Shape } from '../../model/scene';
import { Labels } from '../../referee/labels';
import { respellings, type Respelling } from './spelling';

export interface Vertex {
  index: number;
  at: [number, number];
}

export interface Move {
  expected: Vertex;
  actual: Vertex;
  /** How many doubles, or floats, it moved in x and in y. */
  ulps: [number, number];
}

export interface Comparison {
  /** `respelled` shapes differ only as `ways` lists. `same-region` shapes cover one region with different vertices. */
  verdict: 'identical' | 'respelled' | 'same-region' | 'different';
  ways: Respelling[];
  message: string;
  /** The faces that one covers and the other does not, in `planner`, which holds the curves of both in turn. */
  planner: Planner;
  onlyExpected: Face[];
  onlyActual: Face[];
  moved: Move[];
  /** Vertices with no partner. */
  missing: Vertex[];
  extra: Vertex[];
}

export function compare(
  expected: Shape,
  actual: Shape,
  plannerOf = (curves: Curves) => new Planner(curves),
): Comparison {
  const shapes = [expected, actual];
  const labels = new Labels([{ shapes: [expected] }, { shapes: [actual] }], { plannerOf });
  const planner = labels.planner!;
  const [onlyExpected, onlyActual] = [0b01, 0b10].map((label) =>
    Array.from(
      labels.walk.order.filter((face) => labels.faceInterior[face] === label),
      (face) => planner.arrangement().face(face),
    ),
  );
  const overlap = labels.faceInterior.includes(0b11);
  const ways = respellings(expected, actual);
  const allRings = shapes.every(({ parts }) => parts.every(({ kind }) => isRing({ kind }) || kind === 'circles'));
  const sameRegion = overlap && allRings && onlyExpected.length + onlyActual.length === 0;
  const isRespelled = ways && onlyExpected.length + onlyActual.length === 0;
  const verdict = isRespelled ? (ways.length ? 'respelled' : 'identical') : sameRegion ? 'same-region' : 'different';
  const message = {
    identical: 'They are identical.',
    respelled: `They differ only in ${new Intl.ListFormat('en').format(ways ?? [])}.`,
    'same-region': 'They cover exactly the same region, with other vertices or rings.',
    different: 'They differ.',
  }[verdict];
  return { verdict, ways: ways ?? [], message, planner, onlyExpected, onlyActual, ...pairVertices(expected, actual) };
}

export const totalArea = (faces: readonly Face[]) => faces.reduce((sum, { area }) => sum + (area ?? Infinity), 0);

/** Of the vertices that only one shape has, two are a pair if each is the other's nearest. */
function pairVertices(expected: Shape, actual: Shape): Pick<Comparison, 'moved' | 'missing' | 'extra'> {
  const [wanted, given] = [verticesOf(expected), verticesOf(actual)];
  const [lost, found] = [
    [wanted, given],
    [given, wanted],
  ].map(([own, other]) => [...own].flatMap(([key, vertex]) => (other.has(key) ? [] : [vertex])));
  if (lost.length === 0 || found.length === 0) return { moved: [], missing: lost, extra: found };
  const [nearestLost, nearestFound] = [lost, found].map(nearestAmong);
  const float = !!expected.float && !!actual.float;
  const moved = lost.flatMap((vertex): Move[] => {
    const partner = nearestFound(vertex);
    if (!partner || nearestLost(partner) !== vertex) return [];
    const steps = (axis: number) => Number(ordinalOf(partner.at[axis], float) - ordinalOf(vertex.at[axis], float));
    return [{ expected: vertex, actual: partner, ulps: [steps(0), steps(1)] }];
  });
  const paired = new Set(moved.flatMap((move) => [move.expected, move.actual]));
  return {
    moved,
    missing: lost.filter((vertex) => !paired.has(vertex)),
    extra: found.filter((vertex) => !paired.has(vertex)),
  };
}

function verticesOf({ coords, parts }: Shape): Map<string, Vertex> {
  const vertices = new Map<string, Vertex>();
  for (const { kind, start, end } of parts) {
    for (let index = start; kind !== 'equations' && index < end; index += kind === 'circles' ? 2 : 1) {
      const at: Vertex['at'] = [coords[2 * index], coords[2 * index + 1]];
      if (!vertices.has(String(at))) vertices.set(String(at), { index, at });
    }
  }
  return vertices;
}

function nearestAmong(vertices: Vertex[]): (to: Vertex) => Vertex | undefined {
  const index = new Flatbush(vertices.length);
  for (const { at } of vertices) index.add(...at, ...at);
  index.finish();
  return ({ at }) => vertices[index.neighbors(...at, 1)[0]];
}

/** Counts the doubles, or floats, from zero. */
function ordinalOf(value: number, float: boolean): bigint {
  const size = Math.abs(value);
  const bits = float
    ? BigInt(new Int32Array(Float32Array.of(size).buffer)[0])
    : new BigInt64Array(Float64Array.of(size).buffer)[0];
  return value < 0 ? -bits : bits;
}

/** "vertex 2 moved by 1 ulp in y". Far moves are given as lengths. */
export function describeMove({ expected, actual, ulps }: Move): string {
  const along = (axis: number) =>
    Math.abs(ulps[axis]) < 1e6
      ? `${ulps[axis]} ulp`
      : String(Number((actual.at[axis] - expected.at[axis]).toPrecision(3)));
  const parts = ['x', 'y'].flatMap((name, axis) => (ulps[axis] ? [`${along(axis)} in ${name}`] : []));
  const renumbered = expected.index === actual.index ? '' : ` (now ${actual.index})`;
  return `vertex ${expected.index}${renumbered} moved by ${parts.join(' and ')}`;
}
