export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** The view's centre is (x + dx * unit, y + dy * unit): dx and dy let it glide between neighbouring doubles. */
export interface Camera extends Point {
  dx: number;
  dy: number;
  /** The length of a pixel. Its inverse would overflow for the smallest doubles. */
  unit: number;
}

/** The deepest zoom. It shows gaps far below one ulp, and pixel offsets this large still round invisibly. */
const MAX_PIXELS_PER_ULP = 2 ** 36;
const MAX_UNIT = Number.MAX_VALUE / 16;
/** Below this a zoom step would be lost to rounding. */
const MIN_UNIT = 4 * Number.MIN_VALUE;
const FIT_MARGIN = 40;

export const clamp = (value: number, low: number, high: number): number =>
  value < low ? low : value > high ? high : value;

export const finite = (value: number): number => clamp(value, -Number.MAX_VALUE, Number.MAX_VALUE);

/** At least the gap between neighbouring doubles at this value, and less than twice that. */
export const ulpBound = (value: number): number => Math.max(Math.abs(value) * Number.EPSILON, Number.MIN_VALUE);

/** Moves the centre by so many pixels toward greater x and greater y. */
export function panBy(camera: Camera, alongX: number, alongY: number): Camera {
  const { unit } = camera;
  const x = finite(camera.x + (camera.dx + alongX) * unit);
  const y = finite(camera.y + (camera.dy + alongY) * unit);
  const rest = (wanted: number, moved: number) => clamp(wanted - moved / unit, -MAX_PIXELS_PER_ULP, MAX_PIXELS_PER_ULP);
  return {
    x,
    y,
    dx: rest(camera.dx + alongX, x - camera.x),
    dy: rest(camera.dy + alongY, y - camera.y),
    unit: limitUnit(unit, x, y),
  };
}

/** Magnifies by `factor`, holding still the point that is so many pixels from the centre. */
export function zoomAt(camera: Camera, factor: number, alongX: number, alongY: number): Camera {
  const unit = limitUnit(camera.unit / factor, camera.x, camera.y);
  const grown = camera.unit / unit;
  const dx = (camera.dx + alongX) * grown - alongX;
  const dy = (camera.dy + alongY) * grown - alongY;
  return panBy({ ...camera, dx, dy, unit }, 0, 0);
}

/** Centres on a point that is given as its nearest doubles plus a remainder. */
export function cameraAt(
  { at: [x, y], remainder = [0, 0] }: { at: number[]; remainder?: number[] },
  wanted: number,
): Camera {
  const unit = limitUnit(wanted, x, y);
  return { x: finite(x), y: finite(y), dx: remainder[0] / unit, dy: remainder[1] / unit, unit };
}

export function fitCamera({ minX, minY, maxX, maxY }: Box, { width, height }: Size): Camera {
  const x = minX / 2 + maxX / 2;
  const y = minY / 2 + maxY / 2;
  const halfExtent = (pixels: number) => Math.max(pixels - 2 * FIT_MARGIN, pixels * 0.7) / 2;
  const needed = Math.max(
    Math.max(maxX - x, x - minX) / halfExtent(width),
    Math.max(maxY - y, y - minY) / halfExtent(height),
  );
  // A single point has no size, so its distance from the origin sets the scale.
  const isPoint = minX === maxX && minY === maxY;
  const unit = isPoint ? (Math.max(Math.abs(x), Math.abs(y)) || 1) / halfExtent(Math.min(width, height)) : needed;
  return { x, y, dx: 0, dy: 0, unit: limitUnit(unit, x, y) };
}

function limitUnit(unit: number, x: number, y: number): number {
  return clamp(unit, Math.max(Math.max(ulpBound(x), ulpBound(y)) / MAX_PIXELS_PER_ULP, MIN_UNIT), MAX_UNIT);
}
