import type { Face } from '../engines/types';
import type { Part, PartKind, Shape } from '../model/scene';

export type Pair = [number, number];

/** What is written out: a shape, a face, or some curves. */
export type Figure = Pick<Shape, 'name' | 'coords' | 'parts'>;

/** A figure's parts in the terms of WKT and GeoJSON. Rings are closed. */
export interface Features {
  points: Pair[];
  paths: Pair[][];
  polygons: Pair[][][];
  /** Lines and rays, which those formats cannot hold. */
  endless: number;
}

export function featuresOf({ coords, parts }: Figure): Features {
  const features: Features = { points: [], paths: [], polygons: [], endless: 0 };
  for (const { kind, start, end } of parts) {
    const run = Array.from({ length: end - start }, (_, i): Pair => [
      coords[2 * (start + i)],
      coords[2 * (start + i) + 1],
    ]);
    if (kind === 'points' || run.length === 1) for (const point of run) features.points.push(point);
    else if (kind === 'path') features.paths.push(run);
    else if (kind === 'segments') for (let i = 0; i < run.length; i += 2) features.paths.push(run.slice(i, i + 2));
    else if (kind === 'shell' || kind === 'hole') {
      if (String(run[0]) !== String(run.at(-1))) run.push(run[0]);
      if (kind === 'shell' || features.polygons.length === 0) features.polygons.push([]);
      features.polygons.at(-1)!.push(run);
    } else features.endless += run.length / 2;
  }
  return features;
}

export function figureOf(name: string, runs: { kind: PartKind; points: Pair[] }[]): Figure {
  let end = 0;
  const parts = runs.map(({ kind, points }): Part => ({ kind, start: end, end: (end += points.length) }));
  return { name, parts, coords: Float64Array.from(runs.flatMap(({ points }) => points.flat())) };
}

/** An unbounded face is written as the paths between its vertices. */
export function figureOfFace(name: string, face: Face, place: (corner: number) => Pair): Figure {
  const runs = face.boundaries.map(({ kind, corners }) => {
    const points = corners.filter((corner) => corner >= 0).map(place);
    if (face.bounded) return { kind: kind === 'outer' ? ('shell' as const) : ('hole' as const), points };
    return { kind: 'path' as const, points: kind === 'open' ? points : [...points, points[0]] };
  });
  return figureOf(
    name,
    runs.filter(({ points }) => points.length > 0),
  );
}
