import { subdivisionOf } from '../../engines/arrangement/subdivision';
import type { Arrangement } from '../../engines/planner';
import type { Curves } from '../../model/curves';
import type { Part, Shape } from '../../model/scene';
import { Cover, NO_RING, walkCover } from '../../referee/cover';

/** The size of the shapes' palette, in the panel and in SVG. */
const SHAPE_COLOURS = 8;

// The colour of a covered face has a bit for the colour of each shape that covers it, and one of these two.
const COVERED_ONCE = 1 << SHAPE_COLOURS;
const COVERED_MORE = 2 << SHAPE_COLOURS;

export interface ColouredScene {
  shapes: readonly Shape[];
  curves: Curves;
  /** The colour number of each shape. Without it, a shape's index is its colour number. */
  hues?: readonly number[];
}

export const opensPolygon = ({ kind, hollow }: Part): boolean => kind === 'shell' && !hollow;

/** The colour numbers of the shapes that cover a face, or undefined if its colour comes from none. */
export function coverOf(colour: number): { hues: number[]; overlaps: boolean } | undefined {
  if (colour < COVERED_ONCE) return undefined;
  const hues = Array.from({ length: SHAPE_COLOURS }, (_, hue) => hue).filter((hue) => colour & (1 << hue));
  return { hues, overlaps: colour >= COVERED_MORE };
}

/** Writes the colour of each face that a polygon or a circle covers. */
export function colourCovered(colours: Uint16Array, arrangement: Arrangement, scene: ColouredScene): void {
  const cover = new ColourCover(scene);
  walkCover(subdivisionOf(arrangement), cover, (face) => {
    if (cover.total > 0) colours[face] = cover.colour;
  });
}

/** Counts the covers of a moving place by their colour, so that a face costs the same however many lie over it. */
class ColourCover extends Cover {
  total = 0;
  private readonly ofHue = new Int32Array(SHAPE_COLOURS);
  private readonly fills: boolean[];
  private readonly hues?: readonly number[];

  constructor({ shapes, curves, hues }: ColouredScene) {
    super([shapes], curves);
    this.hues = hues;
    this.fills = shapes.map(({ parts }) => parts.some((part) => opensPolygon(part) || part.kind === 'circles'));
  }

  get colour(): number {
    let colour = this.total > 1 ? COVERED_MORE : COVERED_ONCE;
    for (let hue = 0; hue < SHAPE_COLOURS; hue++) if (this.ofHue[hue] > 0) colour |= 1 << hue;
    return colour;
  }

  override cross(curve: number, upward: boolean): void {
    if (this.ringOf[curve] === NO_RING) return;
    const shape = this.shapeOf[this.ringOf[curve]];
    if (!this.fills[shape]) return;
    const before = this.ofShape[shape];
    super.cross(curve, upward);
    const change = this.ofShape[shape] - before;
    this.total += change;
    this.ofHue[(this.hues?.[shape] ?? shape) % SHAPE_COLOURS] += change;
  }
}
