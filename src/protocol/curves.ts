// The input curves as the panel gets them. The kinds and the layout are those of `Curves` in the model.

export const POINT = 0;
export const SEGMENT = 1;
export const RAY = 2;
export const LINE = 3;
export const EQUATION = 4;
export const ARC = 5;
export const CIRCLE = 6;

export const isCircular = (kind: number): boolean => kind === ARC || kind === CIRCLE;
export const isWholeLine = (kind: number): boolean => kind === LINE || kind === EQUATION;
export const isUnbounded = (kind: number): boolean => kind === RAY || isWholeLine(kind);

// Curve c has these four numbers in `coords`, starting at COORDS_STRIDE * c:
//
//                         X1  Y1  X2  Y2
//     POINT               x   y   x   y
//     SEGMENT, RAY, LINE  x1  y1  x2  y2   A ray starts at the first point.
//     ARC                 x1  y1  x2  y2   These are its ends.
//     EQUATION            a   b   c   0    The line is ax + by = c.
//     CIRCLE              x   y   r   0
export const COORDS_STRIDE = 4;
export const X1 = 0;
export const Y1 = 1;
export const X2 = 2;
export const Y2 = 3;

// An arc or circle c has these four numbers in `circles`, starting at CIRCLES_STRIDE * c.
export const CIRCLES_STRIDE = 4;
export const CENTRE_X = 0;
export const CENTRE_Y = 1;
export const RADIUS = 2;
/** This entry is 1 if the curve runs counter-clockwise, and -1 if it runs clockwise. */
export const DIRECTION = 3;

export interface CurveArrays {
  count: number;
  kinds: Uint8Array;
  coords: Float64Array;
  /** The x and y of each arc's middle point, with two entries for every curve. Present if any curve is circular. */
  through?: Float64Array;
  /** The rounded centre and radius of each circular curve, and its direction. Present together with `through`. */
  circles?: Float64Array;
  /** Index into `Picture.shapes`, which counts hidden shapes too. */
  shape: Uint32Array;
  /** The curve's first and second vertex within its shape. */
  from: Uint32Array;
  to: Uint32Array;
  /** The colour number of each shape. Without it, a shape's index is its colour number. */
  hues?: number[];
}

export const hueOf = ({ hues }: CurveArrays, shape: number): number => hues?.[shape] ?? shape;

/** A view of the curve's four numbers. Loops over all curves use the offsets, which allocate nothing. */
export const coordsOf = ({ coords }: CurveArrays, curve: number): Float64Array =>
  coords.subarray(COORDS_STRIDE * curve, COORDS_STRIDE * (curve + 1));

/** A view of a circular curve's four numbers in `circles`. */
export const circleOf = ({ circles }: CurveArrays, curve: number): Float64Array =>
  circles!.subarray(CIRCLES_STRIDE * curve, CIRCLES_STRIDE * (curve + 1));

/** A view of the x and y of an arc's middle point. */
export const middleOf = ({ through }: CurveArrays, curve: number): Float64Array =>
  through!.subarray(2 * curve, 2 * curve + 2);
