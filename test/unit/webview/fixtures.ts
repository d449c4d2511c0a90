import { EQUATION, LINE, POINT, RAY, SEGMENT, type CurveArrays, type Picture } from '../../../src/protocol';
import { Projection } from '../../../webview/view/projection';

const KINDS = { point: POINT, segment: SEGMENT, ray: RAY, line: LINE, equation: EQUATION };

export type Row = [keyof typeof KINDS, number, number, number, number];

export const SIZE = { width: 400, height: 300 };

export function curvesFrom(...rows: Row[]): CurveArrays {
  return {
    count: rows.length,
    kinds: Uint8Array.from(rows, ([kind]) => KINDS[kind]),
    coords: Float64Array.from(rows.flatMap(([, ...numbers]) => numbers)),
    shape: new Uint32Array(rows.length),
    from: Uint32Array.from(rows, (_, i) => 2 * i),
    to: Uint32Array.from(rows, (_, i) => 2 * i + 1),
  };
}

export function pictureOf(viewKey: string, ...rows: Row[]): Picture {
  return { viewKey, title: viewKey, scenes: [], scene: 0, shapes: [], warnings: [], curves: curvesFrom(...rows) };
}

export function viewAt(x: number, y: number, unit: number, flip = false): Projection {
  return new Projection({ x, y, dx: 0, dy: 0, unit }, SIZE, flip);
}

/** By the even-odd rule, over all the polygons together. */
export function covers(polygons: number[][], x: number, y: number): boolean {
  let inside = false;
  for (const p of polygons) {
    for (let i = 0; i < p.length; i += 2) {
      const j = (i || p.length) - 2;
      if (p[i + 1] > y === p[j + 1] > y) continue;
      if (x < p[i] + ((y - p[i + 1]) * (p[j] - p[i])) / (p[j + 1] - p[i + 1])) inside = !inside;
    }
  }
  return inside;
}
