import type { Plane } from '../../kernel/plane';
import { partitionPoint } from '../shared/arrays';
import { AT_INFINITY } from '../types';
import { NO_EDGE, type Mesh } from './mesh';

export interface Cell {
  on: 'face' | 'edge' | 'vertex';
  index: number;
}

/** The edges that met the sweep line when `edgeCount` edges had been made. */
interface Snapshot {
  edgeCount: number;
  alive: Int32Array;
}

const MIN_SPACING = 32;

/**
 * Point location in O(log e + w) time and O(e) space, where at most w of the e edges meet one vertical line.
 * A query looks at the edges of the last snapshot before it, and at those made since.
 */
export class Locator {
  private readonly snapshots: Snapshot[] = [{ edgeCount: 0, alive: new Int32Array(0) }];

  constructor(
    private readonly plane: Plane,
    private readonly mesh: Mesh,
  ) {
    for (let last = this.snapshots[0]; ;) {
      const edgeCount = last.edgeCount + Math.max(MIN_SPACING, last.alive.length);
      if (edgeCount >= mesh.edgeCount) break;
      const alive = this.edgesAlive(last, edgeCount, mesh.origin[2 * (edgeCount - 1)] + 1);
      last = { edgeCount, alive: Int32Array.from(alive) };
      this.snapshots.push(last);
    }
  }

  locate(point: number): Cell {
    const { plane, mesh } = this;
    const passed = partitionPoint(mesh.vertexCount, (vertex) => plane.compare(mesh.vertexPoint[vertex], point) < 0);
    if (passed < mesh.vertexCount && plane.compare(mesh.vertexPoint[passed], point) === 0) {
      return { on: 'vertex', index: passed };
    }
    const floor = this.floorOf(point, passed);
    // The first face is the one under everything.
    if (floor === NO_EDGE) return { on: 'face', index: 0 };
    const isOn = plane.side(mesh.curveOf[floor], point) === 0;
    return isOn ? { on: 'edge', index: floor } : { on: 'face', index: mesh.faceOf[2 * floor] };
  }

  /** An edge through a point that comes after `passed` vertices, or else the nearest below it, or NO_EDGE. */
  floorOf(point: number, passed: number): number {
    const { plane, mesh, snapshots } = this;
    const made = partitionPoint(mesh.edgeCount, (edge) => mesh.origin[2 * edge] < passed);
    const snapshot = snapshots[partitionPoint(snapshots.length, (i) => snapshots[i].edgeCount <= made) - 1];
    let floor = NO_EDGE;
    for (const edge of this.edgesAlive(snapshot, made, passed)) {
      const side = plane.side(mesh.curveOf[edge], point);
      if (side === 0) return edge;
      if (side > 0 && (floor === NO_EDGE || this.isAbove(edge, floor))) floor = edge;
    }
    return floor;
  }

  /** Of the first `made` edges, those that do not end at one of the first `passed` vertices, in order. */
  private edgesAlive({ alive, edgeCount }: Snapshot, made: number, passed: number): number[] {
    const { origin } = this.mesh;
    const goesOn = (edge: number) => origin[2 * edge + 1] >= passed || origin[2 * edge + 1] === AT_INFINITY;
    const edges = [];
    for (const edge of alive) if (goesOn(edge)) edges.push(edge);
    for (let edge = edgeCount; edge < made; edge++) if (goesOn(edge)) edges.push(edge);
    return edges;
  }

  /** Edges with the same origin were made from the bottom up. */
  private isAbove(later: number, earlier: number): boolean {
    const { origin, curveOf, vertexPoint } = this.mesh;
    if (origin[2 * later] === origin[2 * earlier]) return true;
    return this.plane.side(curveOf[earlier], vertexPoint[origin[2 * later]]) > 0;
  }
}
