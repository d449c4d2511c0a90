import { POINT, type Curves } from '../model/curves';
import { Frame } from './frame';

const [WIDTH, HEIGHT, PADDING] = [220, 140, 8];
/** An editor's hover drops longer images. */
const LONGEST_PATH = 60_000;

/** A small SVG of the curves, to half a pixel. Undefined if it would be too long, or doubles cannot scale it. */
export function sketch(curves: Curves, colour: string, yDown: boolean): string | undefined {
  const frame = new Frame(curves, [WIDTH, HEIGHT], PADDING, yDown);
  if (!frame.isUsable) return undefined;
  const [strokes, dots] = [new Set<string>(), new Set<string>()];
  for (let c = 0; c < curves.count; c++) {
    (curves.kinds[c] === POINT ? dots : strokes).add(frame.path(c, (pixel) => Math.round(2 * pixel) / 2));
    if (10 * (strokes.size + dots.size) > LONGEST_PATH) return undefined;
  }
  const paths = [strokes, dots].map((set, i) => `<path stroke-width="${i ? 5 : 1.5}" d="${[...set].join('')}"/>`);
  const body = `<g fill="none" stroke="${colour}" stroke-linecap="round">${paths.join('')}</g>`;
  const size = `width="${WIDTH}" height="${HEIGHT}"`;
  return body.length > LONGEST_PATH ? undefined : `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${body}</svg>`;
}
