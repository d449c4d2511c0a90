import type { Vertices } from '../../model/builder';
import type { Part } from '../../model/scene';

interface Ring extends Part {
  /** Twice the area, positive if the ring runs counter-clockwise. */
  area: number;
  holes: Ring[];
}

/**
 * Makes polygons of a shapefile's rings, which come in any order. Each clockwise ring is a shell, and any other is a
 * hole in the smallest shell around it, or else a shell too.
 */
export function polygonsOf({ coords, spans, parts }: Vertices): Vertices {
  if (parts.length === 1) return { coords, spans, parts };
  const rings = parts.map((part): Ring => ({ ...part, area: areaOf(coords, part), holes: [] }));
  const shells = rings.filter(({ area }) => area < 0).sort((a, b) => b.area - a.area);
  const boxes = shells.map((shell) => boxOf(coords, shell));
  for (const ring of rings) {
    if (ring.area < 0) continue;
    const [left, bottom, right, top] = boxOf(coords, ring);
    const meeting = shells.filter(
      (_, i) => boxes[i][0] <= right && boxes[i][1] <= top && boxes[i][2] >= left && boxes[i][3] >= bottom,
    );
    // A hole of the only shell stays its hole wherever it lies, so that the check can say what is wrong.
    const shell =
      shells.length === 1
        ? shells[0]
        : meeting.find((candidate) => -candidate.area >= ring.area && surrounds(coords, candidate, ring));
    shell?.holes.push(ring);
    if (shell) ring.kind = 'hole';
  }
  const sorted: Vertices = { coords: new Float64Array(coords.length), spans, parts: [] };
  let at = 0;
  for (const shell of rings.filter(({ kind }) => kind === 'shell'))
    for (const { kind, start, end } of [shell, ...shell.holes]) {
      sorted.coords.set(coords.subarray(2 * start, 2 * end), 2 * at);
      sorted.parts.push({
        kind,
        start: at,
        end: at + end - start,
        ...(at > 0 && kind === 'shell' && { joined: true }),
      });
      at += end - start;
    }
  return sorted;
}

function areaOf(coords: Float64Array, { start, end }: Part): number {
  const [x, y] = [coords[2 * start], coords[2 * start + 1]];
  let area = 0;
  for (let i = 2 * start + 2; i < 2 * end - 2; i += 2)
    area += (coords[i] - x) * (coords[i + 3] - y) - (coords[i + 2] - x) * (coords[i + 1] - y);
  return area;
}

function boxOf(coords: Float64Array, { start, end }: Part): number[] {
  const box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 2 * start; i < 2 * end; i++) {
    box[i & 1] = Math.min(box[i & 1], coords[i]);
    box[2 + (i & 1)] = Math.max(box[2 + (i & 1)], coords[i]);
  }
  return box;
}

/** A hole may touch its shell, so its first vertex that is not on the shell decides. */
function surrounds(coords: Float64Array, shell: Part, hole: Part): boolean {
  for (let v = hole.start; v < hole.end; v++) {
    const [x, y] = [coords[2 * v], coords[2 * v + 1]];
    let [inside, touches] = [false, false];
    for (let i = shell.start, j = shell.end - 1; i < shell.end && !touches; j = i++) {
      const [ay, by] = [coords[2 * j + 1] - y, coords[2 * i + 1] - y];
      if (ay * by > 0) continue;
      const [ax, bx] = [coords[2 * j] - x, coords[2 * i] - x];
      const cross = ax * by - ay * bx;
      touches = cross === 0 && ax * bx <= 0;
      if (ay > 0 !== by > 0 && cross > 0 === by > 0) inside = !inside;
    }
    if (!touches) return inside;
  }
  return true;
}
