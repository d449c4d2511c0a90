// What is wrong with a mesh or a half-edge structure. Its edges that cross are found with all other crossings.
import { partitionPoint } from '../engines/shared/arrays';
import type { CheckContext } from './context';

/** The recogniser finds these, since only it sees the indices. */
export function addMeshDefects({ shapes, curves, findings }: CheckContext): void {
  for (const [shape, { mesh, coords }] of shapes.entries()) {
    for (const { kind, message, vertex } of mesh?.defects ?? []) {
      findings.add(kind, () => {
        const isBefore = (curve: number) => (curves.shape[curve] - shape || curves.from[curve] - vertex) < 0;
        const first = partitionPoint(curves.count, isBefore);
        const own = kind === 'flipped-triangle' && shapes[shape].type === 'polygon' ? [0, 1, 2] : [0];
        const at: [number, number] = [coords[2 * vertex], coords[2 * vertex + 1]];
        const about = own.map((k) => first + k).filter((curve) => curves.shape[curve] === shape);
        return { at, shape, vertex, curves: about, message };
      });
    }
  }
}

/** Whether two curves are edges of one mesh in the plane, which should not cross. */
export function areInOneMesh({ shapes, curves, plane }: CheckContext, a: number, b: number): boolean {
  const shape = curves.shape[plane.sourceOf(a)];
  return !!shapes[shape].mesh?.isPlane && shape === curves.shape[plane.sourceOf(b)];
}
