import { scanDecimal } from '../../../numbers/decimal';
import { compose, IDENTITY, rotation, scaling, translation, type Affine } from '../curves/affine';
import { direction, radiansOf, type Point } from '../curves/flattening';

/** User units in each absolute unit. */
const UNITS = new Map(Object.entries({ '': 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72, pc: 16 }));
const number = new Float64Array(1);

/** NaN if the length is malformed or depends on a font. `whole` is what 100% stands for. */
export function parseLength(value: string, whole: number): number {
  const text = value.trim();
  const end = scanDecimal(text, 0, text.length, number, 0);
  const unit = text.slice(end).toLowerCase();
  if (end === 0) return NaN;
  return unit === '%' ? (number[0] * whole) / 100 : number[0] * (UNITS.get(unit) ?? NaN);
}

/** Undefined if the text holds anything but numbers, which may be in pixels or degrees as in CSS. */
export function parseNumbers(value: string): number[] | undefined {
  const text = value.replace(/px|deg/g, ' ');
  const numbers: number[] = [];
  for (let i = 0; i < text.length;) {
    const end = scanDecimal(text, i, text.length, number, 0);
    if (end > i) numbers.push(number[0]);
    else if (!/[\s,]/.test(text[i])) return undefined;
    i = Math.max(end, i + 1);
  }
  return numbers;
}

/** Undefined if any part of the list is malformed. */
export function parseTransform(value: string): Affine | undefined {
  if (value.trim() === 'none') return IDENTITY;
  const calls = value.split(')');
  if (calls.pop()!.trim() !== '') return undefined;
  let whole = IDENTITY;
  for (const call of calls) {
    const [name, list] = call.split('(');
    const numbers = list === undefined ? undefined : parseNumbers(list);
    const step = numbers && transformOf(name.replace(',', '').trim().toLowerCase(), numbers);
    if (!step) return undefined;
    whole = compose(whole, step);
  }
  return whole;
}

function transformOf(name: string, numbers: number[]): Affine | undefined {
  const [a, b, c, d, e, f] = numbers;
  switch (`${name} ${numbers.length}`) {
    case 'matrix 6':
      return [a, b, c, d, e, f];
    case 'translate 1':
    case 'translate 2':
      return translation(a, b ?? 0);
    case 'scale 1':
    case 'scale 2':
      return scaling(a, b ?? a);
    case 'rotate 1':
      return rotation(a);
    case 'rotate 3':
      return compose(translation(b, c), rotation(a), translation(-b, -c));
    case 'skewx 1':
      return [1, 0, slope(a), 1, 0, 0];
    case 'skewy 1':
      return [1, slope(a), 0, 1, 0, 0];
    default:
      return undefined;
  }
}

function slope(degrees: number): number {
  const [cos, sin] = direction(radiansOf(degrees));
  return Math.abs(degrees) === 45 ? Math.sign(degrees) : sin / cos;
}

/** Maps a view box onto a viewport of this size, by the rule of `preserveAspectRatio`. */
export function fitViewBox([x, y, width, height]: number[], size: Point, aspect = ''): Affine {
  let [sx, sy] = [size[0] / width, size[1] / height];
  if (!aspect.includes('none')) {
    sx = aspect.includes('slice') ? Math.max(sx, sy) : Math.min(sx, sy);
    sy = sx;
  }
  const share = (axis: string) => (aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5);
  const slack = translation(share('x') * (size[0] - sx * width), share('Y') * (size[1] - sy * height));
  return compose(slack, scaling(sx, sy), translation(-x, -y));
}
