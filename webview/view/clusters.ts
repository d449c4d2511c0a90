import type { Point } from './camera';

/** A place in pixels that asks for a marker. */
export interface Mark extends Point {
  isError: boolean;
}

/** Marks that would overlap on screen. It stands at the first of them. */
export interface Cluster extends Mark {
  count: number;
}

/** Markers are at least this many pixels apart. */
export const SPACING = 30;

/** Joins each mark to an earlier one that is near. Marks come loudest first, so a cluster stands at its loudest. */
export function clustersOf(marks: readonly Mark[]): Cluster[] {
  const clusters: Cluster[] = [];
  // A cell is so small that it holds one cluster at most, and a near cluster is at most two cells away.
  const cell = SPACING / Math.SQRT2;
  const byCell = new Map<number, Cluster>();
  const keyOf = (x: number, y: number) => Math.floor(x / cell) * 4096 + Math.floor(y / cell);
  const near = ({ x, y }: Point) => {
    const key = keyOf(x, y);
    for (const column of [0, -1, 1, -2, 2]) {
      for (const row of [0, -1, 1, -2, 2]) {
        const cluster = byCell.get(key + 4096 * column + row);
        if (cluster && Math.hypot(cluster.x - x, cluster.y - y) < SPACING) return cluster;
      }
    }
    return undefined;
  };
  for (const mark of marks) {
    const cluster = near(mark);
    if (cluster) cluster.count++;
    else byCell.set(keyOf(mark.x, mark.y), clusters[clusters.push({ ...mark, count: 1 }) - 1]);
  }
  return clusters;
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** Errors are louder than warnings, and many findings are louder than few. */
export function loudest(clusters: readonly Cluster[], limit: number): Cluster[] {
  // Ties are scattered. In the order of the file they would gather at one end, and the rest would look clean.
  return clusters
    .map((cluster, i) => ({ ...cluster, tie: (i * GOLDEN_RATIO) % 1 }))
    .sort((a, b) => +b.isError - +a.isError || b.count - a.count || a.tie - b.tie)
    .slice(0, limit);
}
