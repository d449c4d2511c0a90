import { type Box, boxAroundPoints } from '../../kernel/bounds';
import type { Plane } from '../../kernel/plane';
import type { BuildOptions } from '../incremental/build';
import { incrementalFaces } from '../incremental/faces';
import { CITY, History } from '../incremental/history';
import { covers, type CurveTree } from '../shared/curve-tree';
import { cellAt } from '../shared/trapezoids';
import type { Face, FaceAnswer, Point } from '../types';

const GROWTH = 8;
/** A face is stored if finding it took this many curves. */
const MIN_CURVES_TO_STORE = 4096;
/** A node takes 33 bytes. */
const MAX_STORED_NODES = 2_000_000;

/**
 * The face of one point after another, by the incremental engine on the curves near each. A face among some of the
 * curves holds the true one, so it is the true one if all curves that meet its box were among them. Takes straight curves.
 */
export class NearbyFaces {
  /** Large faces, with the graphs that locate points in them. They hold points of the kernel. */
  private readonly stored: { history: History; face: Face }[] = [];
  private storedNodes = 0;

  constructor(
    private readonly plane: Plane,
    private readonly tree: CurveTree,
  ) {}

  get kept(): number {
    return this.stored.length;
  }

  faceOf(point: Point, options: BuildOptions): FaceAnswer {
    const { plane, tree } = this;
    for (const { history, face } of this.stored) {
      const leaf = history.leafAt(point);
      if (history.state[leaf] === CITY && cellAt(history, leaf, point) === 'face')
        return { engine: 'incremental', locations: [{ on: 'face', face: 0 }], faces: [face] };
    }
    const [x, y] = plane.nearest(point);
    const around = (reach: number): Box => ({ left: x - reach, right: x + reach, bottom: y - reach, top: y + reach });
    let reach = Math.max(tree.spacing, Number.MIN_VALUE);
    for (let box = around(reach); ;) {
      const [history, curves] = [new History(plane), tree.near(box)];
      const found = incrementalFaces(history, curves, [point], options);
      const [face] = found.faces;
      const own = face?.bounded ? boxAroundPoints(plane, face.boundaries[0].corners) : undefined;
      if (!face || curves.length === tree.count || (own && covers(box, own))) {
        if (face && curves.length >= MIN_CURVES_TO_STORE) this.store(history, face);
        return found;
      }
      reach *= GROWTH;
      // A box that holds a quarter of the curves saves too little.
      box = around(4 * curves.length > tree.count ? Infinity : reach);
    }
  }

  private store(history: History, face: Face): void {
    if (this.storedNodes > MAX_STORED_NODES) return;
    this.storedNodes += history.nodes.length / 8;
    this.stored.push({ history, face });
  }
}
