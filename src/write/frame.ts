import { pointsWithin, roughArc } from '../model/arcs';
import { arcPoints, CIRCLE, EQUATION, isCircular, isUnbounded, isWholeLine, type Curves } from '../model/curves';
import { bendAt, type Corner } from './figure';

type Round = (pixel: number) => number;

/** Fits curves into a picture. */
export class Frame {
  /** Two points of each straight curve, or the box around a round one. */
  private readonly points: Float64Array;
  private readonly low: number[];
  private readonly span: number[];
  private readonly unit: number;

  constructor(
    private readonly curves: Curves,
    private readonly size: [number, number],
    padding: number,
    private readonly yDown: boolean,
  ) {
    const points = curves.coords.slice();
    this.points = points;
    for (let c = 0; c < curves.count; c++) {
      if (isCircular(curves.kinds[c])) points.set(boxOf(cornersOf(curves, c)), 4 * c);
      if (curves.kinds[c] !== EQUATION) continue;
      const [a, b, value] = curves.coords.subarray(4 * c, 4 * c + 3);
      const length = Math.hypot(a, b);
      const [x, y] = [a, b].map((part) => (part / length) * (value / length));
      points.set([x, y, x + b / length, y - a / length], 4 * c);
    }
    const extreme = (best: (a: number, b: number) => number) => (axis: number) =>
      points.reduce((so, value, i) => (i % 2 === axis ? best(so, value) : so), points[axis]);
    this.low = [0, 1].map(extreme(Math.min));
    this.span = [0, 1].map(extreme(Math.max)).map((high, axis) => high - this.low[axis]);
    this.unit = Math.max(...this.span.map((span, axis) => span / (size[axis] - 2 * padding))) || 1;
  }

  /** False where doubles cannot scale the curves. */
  get isUsable(): boolean {
    return this.points.every(Number.isFinite) && this.span.every(Number.isFinite);
  }

  pixel(x: number, y: number): [number, number] {
    const [right, up] = [x, y].map((value, axis) => (value - this.low[axis] - this.span[axis] / 2) / this.unit);
    return [this.size[0] / 2 + right, this.size[1] / 2 + (this.yDown ? up : -up)];
  }

  /** Corners as SVG path data. Arcs go in short steps, since a rounded radius would show on a long one. */
  run(corners: Corner[], round: Round): string {
    const place = ([x, y]: number[]) => this.pixel(x, y).map(round).join(' ');
    const steps = corners.map((corner, i) => {
      if (corners[i - 1]?.bend) return '';
      if (!corner.bend) return `${i ? 'L' : 'M'}${place(corner)}`;
      const arc = roughArc(corners[i - 1], corner, corners[i + 1]);
      const radius = round(arc.radius / this.unit);
      const command = radius < 1e9 ? `A${radius} ${radius} 0 0 ${+(arc.sweep > 0 === this.yDown)} ` : 'L';
      return [...pointsWithin(arc, 6), corners[i + 1]].map((point) => command + place(point)).join('');
    });
    return steps.join('');
  }

  /** A curve as SVG path data. A point is a stroke of no length, and lines run past the edges. */
  path(curve: number, round: Round): string {
    const kind = this.curves.kinds[curve];
    if (isCircular(kind)) return this.run(cornersOf(this.curves, curve), round);
    const [ax, ay, bx, by] = this.points.subarray(4 * curve, 4 * curve + 4);
    const from = this.pixel(ax, ay);
    const length = Math.hypot(bx - ax, by - ay);
    const reach = this.size[0] + this.size[1];
    const far = (sign: number) => [
      from[0] + (sign * reach * (bx - ax)) / length,
      from[1] + ((this.yDown ? sign : -sign) * reach * (by - ay)) / length,
    ];
    const ends = [isWholeLine(kind) ? far(-1) : from, isUnbounded(kind) ? far(1) : this.pixel(bx, by)];
    return `M${ends.map((end) => end.map(round).join(' ')).join('L')}`;
  }
}

function cornersOf(curves: Curves, curve: number): Corner[] {
  const [x, y, radius] = curves.coords.subarray(4 * curve, 4 * curve + 3);
  const [a, b, c, d, e, f] =
    curves.kinds[curve] === CIRCLE ? [x - radius, y, x + radius, y, x - radius, y] : arcPoints(curves, curve);
  return [[a, b], bendAt([c, d]), [e, f]];
}

function boxOf([from, through, to]: Corner[]): number[] {
  const points = [from, to, ...pointsWithin(roughArc(from, through, to), 64)];
  return [Math.min, Math.max].flatMap((best) => [0, 1].map((axis) => best(...points.map((point) => point[axis]))));
}
