import { InputError, type Shape } from '../../library/model';
import { locatePoints, type Operand, type PointLocation, type RefereeOptions } from '../../library/referee';
import type { LocatePointDetails, Location, Pair } from '../../protocol';
import { timed } from '../results/timed';

/** The most answers, each for one point and one shape, that a query computes. One point is always located. */
const MAX_ANSWERS = 5000;
const MAX_POINTS = 500;
/** For each point, only so many of the shapes that do not hold it are listed. */
const MAX_OUTSIDE = 20;

/** Locates a point, or the vertices of some shapes, in each other shape that is not loose points. */
export function locationsResult(
  source: { at: Pair } | { shapes: readonly Shape[] },
  shapes: readonly Shape[],
  titles: readonly string[],
  options: RefereeOptions,
): LocatePointDetails {
  const listed = new Set('shapes' in source ? source.shapes : []);
  // A hidden shape has no parts.
  const isTarget = (shape: Shape) => !listed.has(shape) && shape.parts.some(({ kind }) => kind !== 'points');
  const targets = [...shapes.keys()].filter((index) => isTarget(shapes[index]));
  if (targets.length === 0)
    throw new InputError('There is no polygon or path to locate a point in. Show one, or add a file or a watch.');
  const limit = Math.min(MAX_POINTS, Math.ceil(MAX_ANSWERS / targets.length));
  const points = 'at' in source ? [source.at] : firstVertices(source.shapes, limit);
  const [answers, milliseconds] = timed(() =>
    targets.map((shape, done) => {
      const progress = (share: number) => options.progress?.((done + share) / targets.length);
      return locateIn({ name: titles[shape], shapes: [shapes[shape]] }, points, { ...options, progress });
    }),
  );
  const answersFor = (point: number) =>
    answers.flatMap(({ locations }, target): Location[] => {
      if (!locations) return [];
      const { where, distance, message } = locations[point];
      return [{ shape: targets[target], where, message, distance: Number.isFinite(distance) ? distance! : undefined }];
    });
  return {
    kind: 'locatePoint',
    points: points.map((at, point) => ({ at, locations: nearestFirst(answersFor(point)) })),
    pointCount: 'at' in source ? 1 : source.shapes.reduce((sum, { coords }) => sum + coords.length / 2, 0),
    shapeCount: answers.filter(({ locations }) => locations).length,
    warnings: answers.flatMap(({ warnings }) => warnings),
    engine: 'referee',
    milliseconds,
  };
}

/** A shape that the referee refuses is left out with a warning, since the user did not choose it. */
function locateIn(
  operand: Operand,
  points: Pair[],
  options: RefereeOptions,
): { locations?: PointLocation[]; warnings: string[] } {
  try {
    return locatePoints(points, [operand], options);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { warnings: [`Left out: ${error.message}`] };
  }
}

function firstVertices(shapes: readonly Shape[], limit: number): Pair[] {
  const points: Pair[] = [];
  for (const { name, coords, parts } of shapes) {
    if (parts.some(({ kind }) => kind === 'equations' || kind === 'circles'))
      throw new InputError(`The shape ${name} is no list of points. Choose another, or click a point.`);
    for (let i = 0; i < coords.length && points.length < limit; i += 2) points.push([coords[i], coords[i + 1]]);
  }
  return points;
}

function nearestFirst(locations: Location[]): Location[] {
  const distanceOf = ({ distance }: Location) => distance ?? Number.MAX_VALUE;
  const outside = locations.filter(({ where }) => where === 'outside').sort((a, b) => distanceOf(a) - distanceOf(b));
  return [...locations.filter(({ where }) => where !== 'outside'), ...outside.slice(0, MAX_OUTSIDE)];
}
