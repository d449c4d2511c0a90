import { type Box, lineMissesBox } from '../../kernel/bounds';
import { X1, X2, Y1, Y2 } from '../../kernel/layout';
import type { Plane } from '../../kernel/plane';
import { AT_INFINITY } from '../types';
import { type History } from './history';
import { boxOf } from '../shared/trapezoids';

const CELLS = 128;
const ROW = CELLS + 2;

/**
 * Rules out, in constant time, most curves that cannot touch the city: by its bounding box, and by a grid of the cells
 * that it reaches. The city only shrinks, so an old filter is still right; it only rules out less.
 */
export class CityFilter {
  private readonly plane: Plane;
  private readonly hull: Box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  /** Entry (i + 1, j + 1) counts the city's cells up to column i and row j. */
  private readonly reached = new Int32Array(ROW * ROW);
  private readonly perX: number;
  private readonly perY: number;

  /** `extent` only places the grid; its outer cells reach to infinity. */
  constructor(
    history: History,
    private readonly extent: Box,
  ) {
    this.plane = history.plane;
    this.perX = CELLS / (extent.right - extent.left);
    this.perY = CELLS / (extent.top - extent.bottom);
    const { hull, reached } = this;
    for (const leaf of history.city()) {
      const box = boxOf(history, leaf);
      hull.left = Math.min(hull.left, box.left);
      hull.right = Math.max(hull.right, box.right);
      hull.bottom = Math.min(hull.bottom, box.bottom);
      hull.top = Math.max(hull.top, box.top);
      const [left, right] = [this.column(box.left) + 1, this.column(box.right) + 2];
      const [bottom, top] = [ROW * (this.row(box.bottom) + 1), ROW * (this.row(box.top) + 2)];
      reached[bottom + left]++;
      reached[bottom + right]--;
      reached[top + left]--;
      reached[top + right]++;
    }
    accumulate(reached);
    for (let i = 0; i < reached.length; i++) reached[i] = Math.sign(reached[i]);
    accumulate(reached);
  }

  rulesOut(curve: number): boolean {
    const { plane, reached } = this;
    if (lineMissesBox(plane, curve, this.hull)) return true;
    if (plane.start(curve) === AT_INFINITY || plane.end(curve) === AT_INFINITY) return false;
    const { points } = plane;
    const at = 8 * curve;
    const left = this.column(points[at + X1]);
    const right = this.column(points[at + X2]) + 1;
    const bottom = ROW * this.row(Math.min(points[at + Y1], points[at + Y2]));
    const top = ROW * (this.row(Math.max(points[at + Y1], points[at + Y2])) + 1);
    return reached[top + right] - reached[top + left] - reached[bottom + right] + reached[bottom + left] === 0;
  }

  private column(x: number): number {
    return cell((x - this.extent.left) * this.perX, x);
  }

  private row(y: number): number {
    return cell((y - this.extent.bottom) * this.perY, y);
  }
}

/** The index of a column or row. It is monotonic in the coordinate, also where a degenerate extent makes `scaled` NaN. */
function cell(scaled: number, coordinate: number): number {
  if (scaled >= CELLS - 1 || coordinate === Infinity) return CELLS - 1;
  return scaled > 0 ? scaled | 0 : 0;
}

function accumulate(table: Int32Array): void {
  for (let row = ROW; row < table.length; row += ROW) {
    for (let at = row + 1; at < row + ROW; at++) table[at] += table[at - 1] + table[at - ROW] - table[at - ROW - 1];
  }
}

/** The box around the defining points of some of the curves. */
export function extentOf(plane: Plane, curves: Int32Array): Box {
  const xs = [];
  const ys = [];
  for (const curve of curves.subarray(0, 1024)) {
    xs.push(plane.points[8 * curve + X1], plane.points[8 * curve + X2]);
    ys.push(plane.points[8 * curve + Y1], plane.points[8 * curve + Y2]);
  }
  return { left: Math.min(...xs), right: Math.max(...xs), bottom: Math.min(...ys), top: Math.max(...ys) };
}
