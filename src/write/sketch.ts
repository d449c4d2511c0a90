import { EQUATION, POINT, RAY, SEGMENT, type Curves } from '../model/curves';

const [WIDTH, HEIGHT, PADDING] = [220, 140, 8];
/** An editor's hover drops longer images. */
const LONGEST_PATH = 60_000;

/** A small SVG of the curves, to half a pixel. Undefined if it would be too long, or doubles cannot scale it. */
export function sketch(curves: Curves, colour: string, yDown: boolean): string | undefined {
  const pixels = project(curves, yDown);
  if (!pixels.every(Number.isFinite)) return undefined;
  const strokes = new Set<string>();
  const dots = new Set<string>();
  for (let c = 0; c < curves.count; c++) {
    const kind = curves.kinds[c];
    const [x1, y1, x2, y2] = pixels.subarray(4 * c, 4 * c + 4);
    const reach = kind > SEGMENT ? (WIDTH + HEIGHT) / Math.hypot(x2 - x1, y2 - y1) : 1;
    const at = (t: number) => `${half(x1 + t * (x2 - x1))} ${half(y1 + t * (y2 - y1))}`;
    if (reach === Infinity) return undefined;
    if (kind === POINT) dots.add(`M${at(0)}h0`);
    else strokes.add(`M${at(kind > RAY ? -reach : 0)}L${at(reach)}`);
    if (10 * (strokes.size + dots.size) > LONGEST_PATH) return undefined;
  }
  const paths = [strokes, dots].map((set, i) => `<path stroke-width="${i ? 5 : 1.5}" d="${[...set].join('')}"/>`);
  const body = `<g fill="none" stroke="${colour}" stroke-linecap="round">${paths.join('')}</g>`;
  const size = `width="${WIDTH}" height="${HEIGHT}"`;
  return body.length > LONGEST_PATH ? undefined : `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${body}</svg>`;
}

const half = (pixel: number) => Math.round(2 * pixel) / 2;

/** Two points of each curve, fitted into the picture. */
function project({ count, kinds, coords }: Curves, yDown: boolean): Float64Array {
  const points = coords.slice();
  for (let c = 0; c < count; c++) {
    if (kinds[c] !== EQUATION) continue;
    const [a, b, value] = coords.subarray(4 * c);
    const length = Math.hypot(a, b);
    const [x, y] = [a, b].map((part) => (part / length) * (value / length));
    points.set([x, y, x + b / length, y - a / length], 4 * c);
  }
  const [low, high] = [Math.min, Math.max].map((best) =>
    [0, 1].map((axis) => points.reduce((so, value, i) => (i % 2 === axis ? best(so, value) : so), points[axis])),
  );
  const unit = Math.max((high[0] - low[0]) / (WIDTH - 2 * PADDING), (high[1] - low[1]) / (HEIGHT - 2 * PADDING)) || 1;
  return points.map((value, i) => {
    const offset = (value - low[i & 1] - (high[i & 1] - low[i & 1]) / 2) / unit;
    return i & 1 ? HEIGHT / 2 + (yDown ? offset : -offset) : WIDTH / 2 + offset;
  });
}
