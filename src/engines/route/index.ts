import type { Plane } from '../../kernel/plane';
import { nearestDouble } from '../../numbers/rational';
import { roughly } from '../../numbers/roughly';
import type { BuildOptions } from '../incremental/build';
import { incrementalFaces } from '../incremental/faces';
import { History } from '../incremental/history';
import { defineQuery } from '../query-curve';
import type { FaceAnswer } from '../types';
import { gapsBetween } from './gaps';
import { widthOf } from './links';
import { type Pair, pathThrough } from './path';

export interface RouteGap {
  /** The end of the first curve, and the doubles nearest to the point of the second. */
  from: Pair;
  to: Pair;
  distance: number;
  curves: number[];
}

export interface Route extends FaceAnswer {
  connected: boolean;
  path: Pair[];
  /** Widest first. */
  gaps: RouteGap[];
  /** Why gaps may be missing. */
  note?: string;
}

/** Whether two points share a face, a way between them, and where it could be closed. It builds that face alone. */
export function routeBetween(plane: Plane, count: number, from: Pair, to: Pair, options: BuildOptions): Route {
  const history = new History(plane);
  const points = [from, to].map(([x, y]) => plane.point(x, y));
  const found = incrementalFaces(history, count, points, options);
  const connected = found.faces.length === 1 && found.locations.every(({ on }) => on === 'face');
  if (!connected) return { ...found, connected, path: [], gaps: [] };
  const [face] = found.faces;
  const route = {
    ...found,
    connected,
    path: pathThrough(
      history,
      points.map((p) => history.leafAt(p)),
      from,
      to,
    ),
    gaps: [],
  };
  if (plane.compare(points[0], points[1]) === 0) return route;
  if (face.boundaries.some(({ sides }) => sides.some((side) => plane.isArc(side >> 1))))
    return { ...route, note: 'This face has arcs, so its gaps were not looked for.' };

  const segment = defineQuery(plane, { kind: 'segment', from, to });
  const { links, searchedUpTo } = gapsBetween(plane, face, segment, options.progress);
  const gaps = links.map((link): RouteGap => {
    const { x, y, w } = link.foot;
    const curves = link.curves.map((curve) => plane.sourceOf(curve));
    return {
      from: plane.nearest(link.tip),
      to: [nearestDouble(x, w), nearestDouble(y, w)],
      distance: widthOf(link),
      curves,
    };
  });
  if (searchedUpTo === undefined) return { ...route, gaps };
  return { ...route, note: `This face has too many sides to look for gaps wider than ${roughly(searchedUpTo)}.` };
}
