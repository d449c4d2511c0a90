import { pointsWithin, roughArc } from '../model/arcs';
import { isRing } from '../model/rings';
import type { Part, PartKind, Shape } from '../model/scene';

export type Pair = [number, number];

/** A vertex of a path or ring. A bend is the middle of an arc between its neighbours. */
export type Corner = Pair & { bend?: boolean };

export const bendAt = ([x, y]: readonly number[]): Corner =>
  Object.assign<Pair, { bend: boolean }>([x, y], { bend: true });

/** What is written out: a shape, a face, or some curves. */
export type Figure = Pick<Shape, 'name' | 'coords' | 'parts' | 'bends'>;

/** A figure's parts in the terms of WKT and GeoJSON. Rings are closed. */
export interface Features {
  name: string;
  points: Pair[];
  paths: Corner[][];
  polygons: Corner[][][];
  /** A circle becomes an arc over its diameter. This tells if the ends of one had to be rounded. */
  rounded: boolean;
}

const STEPS_PER_TURN = 64;

export function featuresOf({ name, coords, parts, bends }: Figure): Features {
  const features: Features = { name, points: [], paths: [], polygons: [], rounded: false };
  for (const { kind, start, end } of parts) {
    const run = Array.from({ length: end - start }, (_, i): Corner => {
      const pair: Pair = [coords[2 * (start + i)], coords[2 * (start + i) + 1]];
      return bends?.[start + i] ? bendAt(pair) : pair;
    });
    if (kind === 'points' || run.length === 1) for (const point of run) features.points.push(point);
    else if (kind === 'path') features.paths.push(run);
    else if (kind === 'segments') for (let i = 0; i < run.length; i += 2) features.paths.push(run.slice(i, i + 2));
    else if (kind === 'circles') for (let i = 0; i < run.length; i += 2) addCircle(features, run[i], run[i + 1][0]);
    else if (isRing({ kind })) {
      if (String(run[0]) !== String(run.at(-1))) run.push(run[0]);
      if (kind === 'shell' || features.polygons.length === 0) features.polygons.push([]);
      features.polygons.at(-1)!.push(run);
    }
  }
  return features;
}

function addCircle(features: Features, [x, y]: Pair, radius: number): void {
  const [left, right] = [x - radius, x + radius];
  features.rounded ||= [left, right].some((tip) => Math.abs(tip - x) !== radius || tip - (tip - x) !== x);
  features.polygons.push([[[left, y], bendAt([right, y]), [left, y]]]);
}

export const isBent = (run: Corner[]): boolean => run.some(({ bend }) => bend);

/** Replaces arcs by short segments, for formats that have no arcs. */
export function flattened(features: Features): Features {
  const flat = (run: Corner[]) =>
    run.flatMap((corner, i): Pair[] =>
      corner.bend ? pointsWithin(roughArc(run[i - 1], corner, run[i + 1]), STEPS_PER_TURN) : [corner],
    );
  return { ...features, paths: features.paths.map(flat), polygons: features.polygons.map((rings) => rings.map(flat)) };
}

export function figureOf(name: string, runs: { kind: PartKind; points: Corner[] }[]): Figure {
  let end = 0;
  const parts = runs.map(({ kind, points }): Part => {
    end += points.length;
    return { kind, start: end - points.length, end };
  });
  const corners = runs.flatMap(({ points }) => points);
  const bends = isBent(corners) ? Uint8Array.from(corners, ({ bend }) => Number(!!bend)) : undefined;
  return { name, parts, coords: Float64Array.from(corners.flat()), bends };
}
