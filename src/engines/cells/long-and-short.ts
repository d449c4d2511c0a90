import { boxAroundPoints, curveMissesBox } from '../../kernel/bounds';
import type { HullSearch } from '../hulls/hull-search';
import type { BuildOptions } from '../incremental/build';
import { incrementalFaces } from '../incremental/faces';
import { History } from '../incremental/history';
import { lineMeeting } from '../shared/trapezoids';
import { clipToQuery, compareEnds, compareStarts } from '../shared/contact';
import { AT_INFINITY, type Face, type Located, type Location, type Point } from '../types';
import type { Cutting } from './cutting';
import { inOrderOfPoints } from './glue';

/** The curves of a cell. A long one crosses the whole cell, so there it can be replaced by its line. */
export class LongAndShort {
  readonly long: Int32Array;
  readonly short: number[] = [];
  private hasEnds = false;

  constructor(
    private readonly cutting: Cutting,
    cell: number,
    curves: Int32Array,
  ) {
    const { plane, history } = cutting;
    const long = [];
    const free = plane.checkpoint();
    for (const curve of curves) {
      const [start, end] = [plane.start(curve), plane.end(curve)];
      if (start === AT_INFINITY && end === AT_INFINITY) {
        long.push(curve);
        continue;
      }
      this.hasEnds = true;
      const inside = plane.isPoint(curve) ? { from: start, to: end } : lineMeeting(history, cell, curve);
      if (!inside || !clipToQuery(plane, curve, inside.from, inside.to)) continue;
      const spans = compareStarts(plane, start, inside.from) <= 0 && compareEnds(plane, inside.to, end) <= 0;
      if (spans && !plane.isPoint(curve)) long.push(curve);
      else this.short.push(curve);
    }
    free();
    this.long = Int32Array.from(long);
  }

  /** Finds faces among the long curves' lines. Those that a short curve may touch are then merged with the short. */
  faces(points: Point[], search: HullSearch, options: BuildOptions): Located {
    const { plane } = this.cutting;
    const { locations, faces } = search.faces(points);
    if (!this.hasEnds) return { locations, faces };

    const isFinal = faces.map((face) => this.isUntouched(face));
    const merged = new Set(this.short);
    const open: number[] = [];
    locations.forEach((location, i) => {
      if (location.on === 'vertex' || (location.on === 'face' && isFinal[location.face])) return;
      open.push(i);
      if (location.on === 'edge')
        for (const curve of this.long) if (plane.side(curve, points[i]) === 0) merged.add(curve);
    });
    faces.forEach(({ boundaries }, i) => {
      if (!isFinal[i]) for (const { sides } of boundaries) for (const side of sides) merged.add(side >> 1);
    });
    const found = incrementalFaces(
      new History(plane),
      Int32Array.from(merged),
      open.map((i) => points[i]),
      options,
    );
    found.locations.forEach((location: Location, i) => {
      locations[open[i]] = location.on === 'face' ? { on: 'face', face: faces.length + location.face } : location;
    });
    return inOrderOfPoints({ locations, faces: faces.concat(found.faces) });
  }

  private isUntouched(face: Face): boolean {
    if (!face.bounded) return this.short.length === 0;
    const { plane } = this.cutting;
    const box = boxAroundPoints(plane, face.boundaries[0].corners);
    return this.short.every((curve) => curveMissesBox(plane, curve, box));
  }
}
