// A large picture travels packed, since carrying its bytes to the page takes longer than reading and drawing it.
// Packing loses nothing: every double comes back with the same bits.
import { COORDS_STRIDE, type CurveArrays } from './curves';
import type { Picture, ShapeSummary } from './picture';
import { ByteReader, ByteWriter } from './varints';

const MIN_PACKED_CURVES = 5000;

type Indices = 'shape' | 'from' | 'to';

export interface PackedPicture extends Omit<Picture, 'curves' | 'shapes'> {
  curves: Omit<CurveArrays, 'coords' | 'kinds' | Indices>;
  packed: Record<'coords' | 'kinds' | 'shapes' | Indices, Uint8Array>;
}

export function packPicture(picture: Picture | PackedPicture): Picture | PackedPicture {
  if ('packed' in picture || picture.curves.count < MIN_PACKED_CURVES) return picture;
  const { shapes, curves: all, ...rest } = picture;
  const { coords, kinds, shape, from, to, ...curves } = all;
  const packed = {
    coords: packCoords(coords),
    kinds: packSteps(kinds),
    shape: packSteps(shape),
    from: packSteps(from),
    to: packSteps(to),
    shapes: new TextEncoder().encode(JSON.stringify(shapes)),
  };
  return { ...rest, curves, packed };
}

export function unpackPicture(picture: Picture | PackedPicture): Picture {
  if (!('packed' in picture)) return picture;
  const { packed, curves, ...rest } = picture;
  const { count } = curves;
  return {
    ...rest,
    shapes: JSON.parse(new TextDecoder().decode(packed.shapes)) as ShapeSummary[],
    curves: {
      ...curves,
      coords: unpackCoords(packed.coords, new Float64Array(COORDS_STRIDE * count)),
      kinds: unpackSteps(packed.kinds, new Uint8Array(count)),
      shape: unpackSteps(packed.shape, new Uint32Array(count)),
      from: unpackSteps(packed.from, new Uint32Array(count)),
      to: unpackSteps(packed.to, new Uint32Array(count)),
    },
  };
}

/** Indices mostly rise by equal steps, so each run is written as its step and its length. */
function packSteps(values: Uint8Array | Uint32Array): Uint8Array {
  const writer = new ByteWriter();
  for (let start = 0, end = 1; start < values.length; start = end++) {
    const step = values[start] - (start > 0 ? values[start - 1] : 0);
    while (end < values.length && values[end] - values[end - 1] === step) end++;
    writer.integer(step);
    writer.integer(end - start);
  }
  return writer.finish();
}

function unpackSteps<Values extends Uint8Array | Uint32Array>(bytes: Uint8Array, values: Values): Values {
  const reader = new ByteReader(bytes);
  for (let i = 0, value = 0; i < values.length;) {
    const step = reader.integer();
    for (const end = i + reader.integer(); i < end; i++) {
      value += step;
      values[i] = value;
    }
  }
  return values;
}

// Each coordinate is told from the one two places back, which is on the same axis. It is written as an integer:
//
//     SAME       It is equal to that one, as where a path goes on.
//     WHOLE      Its eight bytes follow.
//     otherwise  It is a whole number of units, and this is twice the difference from the last such number.
const SAME = 1;
const WHOLE = -1;
/** Twice the difference of two numbers of units must be exact, and shorter than a whole double. */
const MAX_UNITS = 2 ** 44;
const SCALES = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
const SAMPLES = 500;

/** Adding 0 turns -0 into 0, so that -0 is no whole number of units and keeps its sign. */
const unitsOf = (value: number, scale: number) => Math.round(value * scale) + 0;
const holds = (units: number, scale: number, value: number) =>
  Math.abs(units) < MAX_UNITS && Object.is(units / scale, value);

/** The least power of ten that makes whole numbers of the most coordinates in a sample. */
function scaleOf(coords: Float64Array): number {
  const stride = Math.ceil(coords.length / SAMPLES) | 1;
  const sample = Array.from({ length: Math.floor(coords.length / stride) }, (_, i) => coords[i * stride]);
  const counts = SCALES.map((scale) => sample.filter((value) => holds(unitsOf(value, scale), scale, value)).length);
  return SCALES[counts.indexOf(Math.max(...counts))];
}

function packCoords(coords: Float64Array): Uint8Array {
  const writer = new ByteWriter(3 * coords.length);
  const scale = scaleOf(coords);
  const last = new Float64Array(2);
  writer.integer(scale);
  for (let i = 0; i < coords.length; i++) {
    const value = coords[i];
    const units = unitsOf(value, scale);
    if (i >= 2 && Object.is(value, coords[i - 2])) {
      writer.integer(SAME);
    } else if (holds(units, scale, value)) {
      writer.integer(2 * (units - last[i & 1]));
      last[i & 1] = units;
    } else {
      writer.integer(WHOLE);
      writer.double(value);
    }
  }
  return writer.finish();
}

function unpackCoords(bytes: Uint8Array, coords: Float64Array): Float64Array {
  const reader = new ByteReader(bytes);
  const scale = reader.integer();
  const last = new Float64Array(2);
  for (let i = 0; i < coords.length; i++) {
    const code = reader.integer();
    if (code === SAME) coords[i] = coords[i - 2];
    else if (code === WHOLE) coords[i] = reader.double();
    else {
      last[i & 1] += code / 2;
      coords[i] = last[i & 1] / scale;
    }
  }
  return coords;
}
