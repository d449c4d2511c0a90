import { EQUATION, RAY, SEGMENT, type Curves } from '../model/curves';

/** Fits curves into a picture. */
export class Frame {
  /** Two points of each curve. */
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
    const points = (this.points = curves.coords.slice());
    for (let c = 0; c < curves.count; c++) {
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

  /** A curve as SVG path data. A point is a stroke of no length, and lines run past the edges. */
  path(curve: number, round: (pixel: number) => number): string {
    const kind = this.curves.kinds[curve];
    const [ax, ay, bx, by] = this.points.subarray(4 * curve, 4 * curve + 4);
    const from = this.pixel(ax, ay);
    const length = Math.hypot(bx - ax, by - ay);
    const reach = this.size[0] + this.size[1];
    const far = (sign: number) => [
      from[0] + (sign * reach * (bx - ax)) / length,
      from[1] + ((this.yDown ? sign : -sign) * reach * (by - ay)) / length,
    ];
    const ends = [kind > RAY ? far(-1) : from, kind > SEGMENT ? far(1) : this.pixel(bx, by)];
    return `M${ends.map((end) => end.map(round).join(' ')).join('L')}`;
  }
}
