import { POINT, type Curves } from '../model/curves';
import { InputError } from '../model/errors';
import type { Corner, Pair } from './figure';
import { Frame } from './frame';

const [WIDTH, HEIGHT, PADDING] = [900, 700, 30];
const SHAPES = ['#0f64c4', '#c25700', '#1d7f37', '#c62a6b', '#7443c9', '#007d85', '#747400', '#82553a'];
const FACES = ['#d8e7fa', '#d6f0e5', '#f7e0e3', '#e9e2fa', '#f4e7da', '#e7ecef'];

/** The width of a stripe, in pixels. */
const STRIPE = 5;

interface Fill {
  colour: number;
  /** The colour numbers of the shapes that cover the face, and whether more than one shape does. */
  cover?: { hues: number[]; overlaps: boolean };
}

export interface Illustration {
  title: string;
  curves: Curves;
  names: string[];
  yDown: boolean;
  faces: (Fill & { cycles: Corner[][] })[];
  /** Rings around places, with their words as a tooltip. */
  marks: { at: Pair; text: string; isError: boolean }[];
}

/** What XML cannot hold is replaced. */
const escape = (text: string) =>
  text.replace(/[&<>"']/g, (c) => `&#${c.charCodeAt(0)};`).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');

const round = (pixel: number) => Math.round(1000 * pixel) / 1000;

/** A face has a pale shade of the shape that covers it, and stripes where several do. */
function paintOf({ colour, cover }: Fill): string {
  if (!cover) return `fill="${FACES[colour]}"`;
  return cover.overlaps ? `fill="url(#cover-${colour})"` : `fill="${SHAPES[cover.hues[0]]}" fill-opacity="0.22"`;
}

function stripesOf(colour: number, hues: number[]): string {
  // Shapes of one colour alternate it with a paler shade.
  const bands = hues.length > 1 ? hues.map((hue) => [hue, 0.44]) : [0.44, 0.22].map((opacity) => [hues[0], opacity]);
  const stripes = bands.map(
    ([hue, opacity], i) =>
      `<rect x="${STRIPE * i}" width="${STRIPE}" height="${STRIPE}" fill="${SHAPES[hue]}" fill-opacity="${opacity}"/>`,
  );
  const tile = `width="${STRIPE * bands.length}" height="${STRIPE}" patternUnits="userSpaceOnUse"`;
  return `<pattern id="cover-${colour}" ${tile} patternTransform="rotate(45)">${stripes.join('')}</pattern>`;
}

/** A picture for people, to a thousandth of a pixel. Its numbers are pixels, not the input's coordinates. */
export function svgOf({ title, curves, names, yDown, faces, marks }: Illustration): string {
  const frame = new Frame(curves, [WIDTH, HEIGHT], PADDING, yDown);
  if (!frame.isUsable) throw new InputError('the coordinates are too far apart to be drawn as SVG.');
  const pixel = (point: Pair) => frame.pixel(...point).map(round);
  const fills = faces.map((face) => {
    const data = face.cycles.map((cycle) => `${frame.run(cycle, round)}Z`);
    return `<path ${paintOf(face)} d="${data.join('')}"/>`;
  });
  const overlaps = new Map(faces.flatMap(({ colour, cover }) => (cover?.overlaps ? [[colour, cover.hues]] : [])));
  const data = names.map(() => ['', '']);
  for (let c = 0; c < curves.count; c++) data[curves.shape[c]][+(curves.kinds[c] === POINT)] += frame.path(c, round);
  const strokes = names.flatMap((name, shape) =>
    data[shape].flatMap((d, isDots) =>
      d
        ? [
            `<path stroke="${SHAPES[shape % SHAPES.length]}" stroke-width="${isDots ? 6 : 1.5}" d="${d}"><title>${escape(name)}</title></path>`,
          ]
        : [],
    ),
  );
  const rings = marks.map(({ at, text, isError }) => {
    const [cx, cy] = pixel(at);
    return `<circle cx="${cx}" cy="${cy}" r="9" stroke="${isError ? '#d1242f' : '#bf8700'}"><title>${escape(text)}</title></circle>`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}">`,
    `<title>${escape(title)}</title>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...Array.from(overlaps, ([colour, hues]) => stripesOf(colour, hues)),
    `<g fill-rule="evenodd">\n${fills.join('\n')}\n</g>`,
    `<g fill="none" stroke-linecap="round">\n${strokes.join('\n')}\n</g>`,
    `<g fill="transparent" stroke-width="2">\n${rings.join('\n')}\n</g>`,
    '</svg>\n',
  ].join('\n');
}
