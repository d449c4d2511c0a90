import { POINT, type Curves } from '../model/curves';
import { Frame } from './frame';

const [WIDTH, HEIGHT, PADDING] = [220, 140, 8];
/** An editor's hover drops longer images. */
const LONGEST_PATH = 60_000;
const MARK = '#f14c4c';

/**
 * A small SVG of the curves, to half a pixel, with a ring around `mark`. The colours go round by shape. Undefined if it
 * would be too long, or doubles cannot scale it.
 */
export function sketch(curves: Curves, colours: string[], yDown: boolean, mark?: [number, number]): string | undefined {
  const frame = new Frame(curves, [WIDTH, HEIGHT], PADDING, yDown);
  if (!frame.isUsable) return undefined;
  const layers = colours.map(() => [new Set<string>(), new Set<string>()]);
  for (let c = 0; c < curves.count; c++) {
    const set = layers[curves.shape[c] % colours.length][+(curves.kinds[c] === POINT)];
    if (10 * set.add(frame.path(c, (pixel) => Math.round(2 * pixel) / 2)).size > LONGEST_PATH) return undefined;
  }
  const groups = layers.map((sets, layer) => {
    const paths = sets.map((set, i) => `<path stroke-width="${i ? 5 : 1.5}" d="${[...set].join('')}"/>`);
    return `<g fill="none" stroke="${colours[layer]}" stroke-linecap="round">${paths.join('')}</g>`;
  });
  const [x, y] = mark ? frame.pixel(...mark) : [];
  const body = groups.join('') + (mark ? `<circle cx="${x}" cy="${y}" r="7" fill="none" stroke="${MARK}"/>` : '');
  const size = `width="${WIDTH}" height="${HEIGHT}"`;
  return body.length > LONGEST_PATH ? undefined : `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${body}</svg>`;
}
