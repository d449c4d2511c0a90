import { type Box, curveMissesBox } from '../../kernel/bounds';
import type { Plane } from '../../kernel/plane';

interface Region {
  index: number;
  box: Box;
}

/** Hands each box the curves that may meet it, down a tree of boxes. */
export function distribute(
  plane: Plane,
  boxes: Box[],
  curves: Int32Array,
  visit: (index: number, near: Int32Array) => void,
): void {
  const descend = (group: Region[], candidates: Int32Array): void => {
    const box = boxAround(group.map((region) => region.box));
    const near = keep(candidates, (curve) => !curveMissesBox(plane, curve, box));
    if (group.length === 1 || near.length === 0) return group.forEach(({ index }) => visit(index, near));
    const half = halve(group, box);
    descend(group.slice(0, half), near);
    descend(group.slice(half), near);
  };
  descend(
    boxes.map((box, index) => ({ box, index })),
    curves,
  );
}

/** Filters a list several times as fast as the `filter` method of typed arrays. */
export function keep(curves: Int32Array, passes: (curve: number) => boolean): Int32Array {
  const kept = new Int32Array(curves.length);
  let count = 0;
  for (let i = 0; i < curves.length; i++) if (passes(curves[i])) kept[count++] = curves[i];
  return kept.subarray(0, count);
}

export function boxAround(boxes: Box[]): Box {
  const all = { ...boxes[0] };
  for (const { left, right, bottom, top } of boxes) {
    all.left = Math.min(all.left, left);
    all.right = Math.max(all.right, right);
    all.bottom = Math.min(all.bottom, bottom);
    all.top = Math.max(all.top, top);
  }
  return all;
}

/** Orders regions for a split, and says where. Unbounded ones go apart, as they would spoil the others' boxes. */
function halve(group: Region[], box: Box): number {
  const isUnbounded = ({ box }: Region) => !(box.right - box.left + box.top - box.bottom < Infinity);
  const unbounded = group.filter(isUnbounded).length;
  if (unbounded > 0 && unbounded < group.length) {
    group.sort((a, b) => +isUnbounded(b) - +isUnbounded(a));
    return unbounded;
  }
  const isWide = !(box.right - box.left < box.top - box.bottom);
  const middle = ({ box }: Region) => (isWide ? box.left + box.right : box.bottom + box.top);
  group.sort((a, b) => middle(a) - middle(b) || 0);
  return group.length >> 1;
}
