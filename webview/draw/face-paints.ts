import { COVERED_MORE, COVERED_ONCE, UNFILLED } from '../../src/protocol';
import type { Paint } from './fills';
import type { Pen } from './layer';

/** The width of a stripe, in pixels. */
const STRIPE = 5;

/** Gives the paint for an entry of `ArrangementArrays.colours`. Each is made once. */
export function facePaints(pen: Pen): (colour: number) => Paint | undefined {
  const paints = new Map<number, Paint>();
  return (colour) => {
    if (colour === UNFILLED) return undefined;
    if (!paints.has(colour)) paints.set(colour, paintOf(pen, colour));
    return paints.get(colour);
  };
}

/** The palettes are in hexadecimal, where two more digits give the opacity. */
const halved = (colour: string) => `${colour}80`;

function paintOf(pen: Pen, colour: number): Paint {
  if (colour < COVERED_ONCE) return halved(pen.theme.faces[colour]);
  const covers = pen.theme.shapes.filter((_, hue) => colour & (1 << hue));
  if (colour < COVERED_MORE) return halved(covers[0]);
  return stripes(pen, covers.length > 1 ? covers : [covers[0], halved(covers[0])]);
}

function stripes({ ctx }: Pen, colours: string[]): CanvasPattern {
  const canvas = Object.assign(document.createElement('canvas'), { width: STRIPE * colours.length, height: 1 });
  const tile = canvas.getContext('2d', { willReadFrequently: true })!;
  colours.forEach((colour, i) => {
    tile.fillStyle = colour;
    tile.fillRect(STRIPE * i, 0, STRIPE, 1);
  });
  const pattern = ctx.createPattern(canvas, 'repeat')!;
  pattern.setTransform(new DOMMatrix().rotate(45));
  return pattern;
}
