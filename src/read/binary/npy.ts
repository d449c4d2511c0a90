// NumPy's .npy: a header that is a Python dictionary, then the numbers. The array is recognised as a nested list is.
import { InputError } from '../../model/errors';
import { lazyItems, type Value } from '../../model/value';
import { Recogniser } from '../../recognise';
import { decodeUtf8, ensure, READ_NUMBER, sizeOf, slice, viewOf, type NumberType } from './bytes';
import type { Features } from './features';

const MAX_DIMENSIONS = 64;
/** An array with more rows than x, y and z, and more columns than four corners have numbers, is a raster. */
const [MAX_AXES, MAX_COLUMNS] = [3, 8];

/** A number within each item of the array. An item has several if it is complex or a record. */
interface Field {
  key: string;
  type: NumberType;
  little: boolean;
  offset: number;
}

export function readNpy(bytes: Uint8Array, stem: string, features: Features): void {
  const view = viewOf(bytes);
  const [at, length] = view.getUint8(6) === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  const { shape, isFortran, fields, itemSize } = parseHeader(decodeUtf8(slice(bytes, at, length)));
  const first = at + length;
  const product = (sizes: number[]) => sizes.reduce((a, b) => a * b, 1);
  if (shape.includes(0)) return;
  ensure(Number.isSafeInteger(product(shape)));
  const unread = `An array of shape (${shape.join(', ')}) is not read as coordinates.`;
  if (shape.at(-1)! > MAX_COLUMNS && shape.at(-2)! > MAX_AXES) return features.warn(unread);
  // A step along an axis passes so many items: in the file, and in the order of the nested lists.
  const places = shape.map((_, axis) => product(shape.slice(axis + 1)));
  const strides = isFortran ? shape.map((_, axis) => product(shape.slice(0, axis))) : places;
  const missing = product(shape) - Math.floor((bytes.length - first) / itemSize);
  const sizes = [...shape];
  if (missing > 0) {
    features.cutShort('array');
    sizes[0] -= Math.ceil(missing / strides[0]);
    if (!(sizes[0] > 0)) return;
  }

  const float = fields.every(({ type }) => type === 'f4' || type === 'f2');
  const keys = fields.map(({ key }) => key);
  function numberAt(item: number, { type, little, offset }: Field, start: number): Value {
    const stored = READ_NUMBER[type](view, first + item * itemSize + offset, little);
    const value = Number(stored);
    const rounded = typeof stored === 'bigint' && BigInt(value) !== stored;
    return { kind: 'number', value, float, rounded, start, end: start + 1 };
  }
  function valueAt(axis: number, item: number, place: number): Value {
    const start = place * fields.length;
    if (axis < sizes.length) {
      const items = lazyItems(sizes[axis], (i) =>
        valueAt(axis + 1, item + i * strides[axis], place + i * places[axis]),
      );
      return { kind: 'list', items, float, start, end: start + sizes[axis] * places[axis] * fields.length };
    }
    if (!keys[0]) return numberAt(item, fields[0], start);
    const items = fields.map((field, i) => numberAt(item, field, start + i));
    return { kind: 'record', keys, items, float, start, end: start + fields.length };
  }

  const recogniser = new Recogniser({
    warn: (message) => features.warn(message),
    budget: 5_000_000 + 16 * bytes.length,
    onProgress: () => features.checkpoint(),
  });
  const value = valueAt(0, 0, 0);
  recogniser.add({ value, label: stem, name: stem, chosen: true });
  const drafts = recogniser.finish();
  if (drafts.length === 0) features.warn(unread);
  features.adopt(drafts, value.end);
}

function parseHeader(header: string) {
  const description = /'descr':\s*('[^']*'|\[.*\])/.exec(header)?.[1];
  const order = /'fortran_order':\s*(True|False)/.exec(header)?.[1];
  const sizes = /'shape':\s*\(([\dL, ]*)\)/.exec(header)?.[1];
  ensure(description && order && sizes !== undefined);
  const shape = (sizes.match(/\d+/g) ?? []).map(Number);
  ensure(shape.length <= MAX_DIMENSIONS);
  return { shape, isFortran: order === 'True', ...layoutOf(description) };
}

/** The numbers of an item. Those fields of a record that hold text or dates are passed over. */
function layoutOf(description: string): { fields: Field[]; itemSize: number } {
  const refusal = () =>
    new InputError(`An array of type ${description.slice(0, 80)} is not read. Save it as integers or as float64.`);
  const isRecord = description.startsWith('[');
  const members = isRecord
    ? Array.from(description.matchAll(/\('([^']*)', '([^']*)'\)/g), ([, key, type]) => [key, type])
    : [['', description.slice(1, -1)]];
  if (isRecord && members.length !== description.split("('").length - 1) throw refusal();
  const fields: Field[] = [];
  let offset = 0;
  for (const [key, spelled] of members) {
    const [, order, kind, size] = /^([<>|=])([a-zA-Z])(\d+)/.exec(spelled) ?? [];
    const [type, half, little] = [kind + size, `f${Number(size) / 2}`, order !== '>'];
    if (isNumberType(type)) fields.push({ key, type, little, offset });
    else if (kind === 'c' && !isRecord && isNumberType(half))
      fields.push({ key: 'x', type: half, little, offset }, { key: 'y', type: half, little, offset: sizeOf(half) });
    else if (!isRecord || !/^[bSUVmM]$/.test(kind)) throw refusal();
    offset += Number(size) * (kind === 'U' ? 4 : 1);
  }
  if (fields.length === 0) throw refusal();
  return { fields, itemSize: offset };
}

const isNumberType = (type: string): type is NumberType => Object.hasOwn(READ_NUMBER, type);
