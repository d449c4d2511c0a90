import type Flatbush from 'flatbush';
import { integerRoot } from '../../kernel/curved/surd';
import { lastPlaceOf, ulpOf } from '../../numbers/float';
import { binaryPlaces, nearestDouble, toInteger } from '../../numbers/rational';
import type { ExactPoint } from '../../kernel/big-exact';
import { boxesOf } from '../nearest';
import type { Position } from '../types';

/** A point in whole units of about 2^-44 of the tolerance. */
type Fixed = readonly [bigint, bigint];
type Segment = readonly [Fixed, Fixed];

const TOLERANCE_BITS = 44;
/** What is no more than this many units beyond the tolerance counts as within it. Cutting a piece errs by two units. */
const SLACK = 256n;

/**
 * The points within a tolerance of some segments. It finds the points of a convex piece that lie beyond.
 *
 * The distance to a segment is a convex function, so a piece is within the margin if all its corners are near one
 * segment. Otherwise the strip along the segment nearest to its centre is cut away, or, near an end, the piece is halved.
 *
 *          ____________
 *         /   left     \
 *     ---/--------------\---       The strip is within the margin, however long and thin the piece is.
 *       /    o=======o   \
 *     -/------------------\-
 */
export class Margin {
  private readonly index?: Flatbush;
  private readonly places: bigint;
  private readonly radius: bigint;

  /** Segments are given by four numbers each. */
  constructor(
    private readonly coords: Float64Array,
    private readonly tolerance: number,
  ) {
    if (coords.length > 0) this.index = boxesOf(coords);
    const exponent = tolerance < 2 ** -1022 ? -1074 : lastPlaceOf(tolerance) + 52;
    this.places = BigInt(Math.max(0, TOLERANCE_BITS - exponent));
    this.radius = this.fixedNumber(tolerance);
  }

  /** Points of a convex piece that are beyond the margin, each rounded. There is one if any such point exists. */
  *pointsBeyond(corners: readonly ExactPoint[]): Generator<Position> {
    const pieces: Fixed[][] = [corners.map(({ x, y, w }) => [(x << this.places) / w, (y << this.places) / w])];
    for (let piece = pieces.pop(); piece; piece = pieces.pop()) {
      const centre = centreOf(piece);
      const at: Position = [nearestDouble(centre[0], 1n << this.places), nearestDouble(centre[1], 1n << this.places)];
      const near = this.segmentsNear(at).filter((segment) => isWithin(centre, segment, this.radius + SLACK));
      if (near.length === 0) {
        yield at;
      } else if (!near.some((segment) => piece.every((corner) => isWithin(corner, segment, this.radius + SLACK)))) {
        const along = near.find(
          (segment) => isBeside(centre, segment) && isWithin(centre, segment, this.radius + SLACK / 4n),
        );
        pieces.push(...(along ? withoutStrip(piece, along, this.radius + SLACK / 2n) : halves(piece)));
      }
    }
  }

  private segmentsNear([x, y]: Position): Segment[] {
    const reach = this.tolerance * (1 + 2 ** -20) + 2 * ulpOf(Math.max(Math.abs(x), Math.abs(y)));
    return (this.index?.search(x - reach, y - reach, x + reach, y + reach) ?? []).map((segment) => {
      const [x1, y1, x2, y2] = [0, 1, 2, 3].map((i) => this.fixedNumber(this.coords[4 * segment + i]));
      return [
        [x1, y1],
        [x2, y2],
      ];
    });
  }

  private fixedNumber(value: number): bigint {
    const own = binaryPlaces(value);
    return toInteger(value, own) << (this.places - BigInt(own));
  }
}

function centreOf(piece: Fixed[]): Fixed {
  const mean = (axis: number) => piece.reduce((sum, corner) => sum + corner[axis], 0n) / BigInt(piece.length);
  return [mean(0), mean(1)];
}

const dot = ([a, b]: Segment, p: Fixed) => (b[0] - a[0]) * (p[0] - a[0]) + (b[1] - a[1]) * (p[1] - a[1]);
const cross = ([a, b]: Segment, p: Fixed) => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
const squaredLength = (segment: Segment) => dot(segment, segment[1]);

function isWithin(p: Fixed, segment: Segment, radius: bigint): boolean {
  const along = dot(segment, p);
  const end = along <= 0n ? segment[0] : along >= squaredLength(segment) ? segment[1] : undefined;
  if (end) return squaredLength([end, p]) <= radius * radius;
  return cross(segment, p) ** 2n <= radius * radius * squaredLength(segment);
}

/** Whether the point's foot is on the segment, and so far from its ends that no piece that was cut off there has it. */
function isBeside(p: Fixed, segment: Segment): boolean {
  const along = dot(segment, p);
  const room = along < squaredLength(segment) - along ? along : squaredLength(segment) - along;
  return room > 0n && room * room > SLACK * squaredLength(segment);
}

/** What is left of a piece before a segment's start, after its end, and further than `radius` on either side. */
function withoutStrip(piece: Fixed[], segment: Segment, radius: bigint): Fixed[][] {
  const squared = squaredLength(segment);
  const width = integerRoot(radius * radius * squared);
  const outside = [
    (p: Fixed) => -dot(segment, p),
    (p: Fixed) => dot(segment, p) - squared,
    (p: Fixed) => cross(segment, p) - width,
    (p: Fixed) => -cross(segment, p) - width,
  ];
  const left: Fixed[][] = [];
  let rest = piece;
  for (const height of outside) {
    if (rest.some((corner) => height(corner) > 0n)) left.push(clip(rest, height));
    rest = clip(rest, (p) => -height(p));
  }
  return left;
}

/** The halves across a piece's longer axis, or nothing once it is smaller than the slack. */
function halves(piece: Fixed[]): Fixed[][] {
  const [xs, ys] = [0, 1].map((axis) => piece.map((corner) => corner[axis]).sort((a, b) => Number(a - b)));
  const [width, height] = [xs, ys].map((values) => values.at(-1)! - values[0]);
  if (width + height < SLACK) return [];
  const [axis, middle] = width > height ? [0, xs[0] + width / 2n] : [1, ys[0] + height / 2n];
  return [clip(piece, (p) => p[axis] - middle), clip(piece, (p) => middle - p[axis])];
}

/** The part of a convex piece where a linear function is not negative. */
function clip(piece: Fixed[], height: (p: Fixed) => bigint): Fixed[] {
  const heights = piece.map(height);
  return piece.flatMap((a, i): Fixed[] => {
    const j = (i + 1) % piece.length;
    const kept = heights[i] >= 0n ? [a] : [];
    // A segment's two sides are the same, so only one of them is cut.
    if (heights[i] * heights[j] >= 0n || (piece.length === 2 && i === 1)) return kept;
    const cut = (axis: number) => a[axis] + ((piece[j][axis] - a[axis]) * heights[i]) / (heights[i] - heights[j]);
    return [...kept, [cut(0), cut(1)]];
  });
}
