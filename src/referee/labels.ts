import { subdivisionOf, type Subdivision } from '../engines/arrangement/subdivision';
import { sparseSubdivision } from '../engines/chains/splice';
import { Planner } from '../engines/planner';
import { countCurves, curvesOf, POINT, runsForward, type Curves } from '../model/curves';
import { isRing } from '../model/rings';
import type { Shape } from '../model/scene';
import { Cover, walkCover, type Walk } from './cover';
import type { Cells, FillRule, RefereeOptions } from './types';

const FILLS: Record<FillRule, (winding: number) => boolean> = {
  evenodd: (winding) => (winding & 1) === 1,
  nonzero: (winding) => winding !== 0,
  positive: (winding) => winding > 0,
  negative: (winding) => winding < 0,
};

/** One of the sets of points that are labelled together. */
export interface Layer {
  shapes: readonly Shape[];
  fill?: FillRule;
}

/** Called at each face but the outer one. */
export type FaceVisitor = (face: number, cover: Cover, subdivision: Subdivision) => void;

/**
 * The arrangement of up to eight layers, with each cell in the interior of each layer, on its boundary, or outside it.
 * A label is a set of layers, with bit k for layer k.
 *
 *   - A face is in the interior of the layers that fill it.
 *   - An edge or a vertex is in the interior if all faces at it are, and on the boundary if only some are.
 *   - Otherwise a vertex is on the boundary if an odd number of paths end there, which is the OGC's mod-2 rule.
 *   - Otherwise a cell is in the interior if it lies on a path or is a point of the layer.
 *
 * Among arcs, rays and lines, only the labels of faces have a meaning.
 */
export class Labels {
  readonly curves: Curves;
  readonly subdivision: Subdivision;
  /** Only where the whole arrangement was built. */
  readonly planner?: Planner;
  readonly cover: Cover;
  readonly walk: Walk;
  readonly faceInterior: Uint8Array;
  readonly edgeInterior: Uint8Array;
  readonly edgeBoundary: Uint8Array;
  readonly vertexInterior: Uint8Array;
  readonly vertexBoundary: Uint8Array;

  constructor(
    readonly layers: readonly Layer[],
    { maxVertices, progress, plannerOf }: RefereeOptions,
    visit?: FaceVisitor,
  ) {
    const groups = layers.map(({ shapes }) => shapes);
    const shapes = groups.flat();
    this.curves = curvesOf(shapes);
    const plan = plannerOf ?? ((curves: Curves) => new Planner(curves, { maxVertices, progress }));
    const sparse = plannerOf ? undefined : sparseSubdivision(shapes, this.curves, plan);
    if (!sparse) this.planner = plan(this.curves);
    this.subdivision = sparse ?? subdivisionOf(this.planner!.arrangement());
    this.cover = new Cover(groups, this.curves);

    const { faceCount, edgeCount, vertexCount } = this.subdivision;
    this.faceInterior = new Uint8Array(faceCount);
    this.edgeInterior = new Uint8Array(edgeCount);
    this.edgeBoundary = new Uint8Array(edgeCount);
    this.vertexInterior = new Uint8Array(vertexCount);
    this.vertexBoundary = new Uint8Array(vertexCount);
    this.walk = this.labelFaces(visit);
    this.labelRest();
  }

  /** The cells that the three tests accept. */
  cells(...tests: [face: CellTest, edge: CellTest, vertex: CellTest]): Cells {
    const { planner, subdivision } = this;
    if (!planner) throw new Error('Cells can be listed only with the option plannerOf.');
    const [faces, edges, vertices] = [subdivision.faceCount, subdivision.edgeCount, subdivision.vertexCount].map(
      (count, kind) => indicesWhere(count, tests[kind]),
    );
    return { planner, faces, edges, vertices };
  }

  private labelFaces(visit?: FaceVisitor): Walk {
    const { cover, faceInterior } = this;
    const fills = this.layers.map(({ fill }) => fill && FILLS[fill]);
    return walkCover(this.subdivision, cover, (face) => {
      for (let layer = 0; layer < fills.length; layer++) {
        const fill = fills[layer];
        if (fill ? fill(cover.winding[layer]) : cover.ofGroup[layer] > 0) faceInterior[face] |= 1 << layer;
      }
      visit?.(face, cover, this.subdivision);
    });
  }

  private labelRest(): void {
    const { faceInterior, edgeInterior, edgeBoundary, vertexInterior, vertexBoundary } = this;
    const { vertexCount, edgeCount, origin, faceOf, sourceStart, sources, isolated } = this.subdivision;
    const { layerOfPath, onPath, ends } = this.tracePaths();
    const inAll = new Uint8Array(vertexCount).fill(0xff);
    const inAny = new Uint8Array(vertexCount);
    for (let edge = 0; edge < edgeCount; edge++) {
      const both = faceInterior[faceOf[2 * edge]] & faceInterior[faceOf[2 * edge + 1]];
      const either = faceInterior[faceOf[2 * edge]] | faceInterior[faceOf[2 * edge + 1]];
      let paths = 0;
      for (let i = sourceStart[edge]; i < sourceStart[edge + 1]; i++) paths |= layerOfPath[sources[i]];
      edgeInterior[edge] = both | (paths & ~either);
      edgeBoundary[edge] = either & ~both;
      for (let half = 2 * edge; half < 2 * edge + 2; half++) {
        inAll[origin[half]] &= both;
        inAny[origin[half]] |= either;
        onPath[origin[half]] |= paths;
      }
    }
    for (const [face, vertices] of isolated) for (const vertex of vertices) inAll[vertex] = faceInterior[face];
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      vertexBoundary[vertex] = (inAny[vertex] | ends[vertex]) & ~inAll[vertex];
      vertexInterior[vertex] = (inAll[vertex] | onPath[vertex]) & ~vertexBoundary[vertex];
    }
  }

  /** Labels by curve for all that are no ring, and by vertex for loose points and for an odd number of ends. */
  private tracePaths(): { layerOfPath: Uint8Array; onPath: Uint8Array; ends: Uint8Array } {
    const { curves, subdivision } = this;
    const layerOfPath = new Uint8Array(curves.count);
    const onPath = new Uint8Array(subdivision.vertexCount);
    const ends = new Uint8Array(subdivision.vertexCount);
    let next = 0;
    this.layers.forEach(({ shapes }, layer) => {
      for (const shape of shapes) {
        for (const part of shape.parts) {
          const first = next;
          next += countCurves(shape, part);
          if (isRing(part)) continue;
          const isPath = part.kind === 'path';
          for (let curve = first; curve < next; curve++) {
            const forward = runsForward(curves, curve);
            layerOfPath[curve] = 1 << layer;
            if (curves.kinds[curve] === POINT) onPath[subdivision.vertexAt(curve, false)] |= 1 << layer;
            if (!isPath || curve === first) ends[subdivision.vertexAt(curve, !forward)] ^= 1 << layer;
            if (!isPath || curve === next - 1) ends[subdivision.vertexAt(curve, forward)] ^= 1 << layer;
          }
        }
      }
    });
    return { layerOfPath, onPath, ends };
  }
}

type CellTest = (index: number) => unknown;

export function indicesWhere(count: number, test: CellTest): number[] {
  const indices = [];
  for (let index = 0; index < count; index++) if (test(index)) indices.push(index);
  return indices;
}
