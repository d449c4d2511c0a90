// What a constructor makes of its arguments. Names say which is which, wherever they come from: the user, the file's
// own definition, the table of libraries, keywords or fields. Only where there are none does the order decide.
import { arrangedForm } from './arranged';
import { isOrigin, MOVED, movedBy, UNPLACED } from './bodies';
import { boxForm, mayBeTurned, unlabelledBox } from './boxes';
import { zipColumns } from './columns';
import { circleForm, directedForm, divided, equationForm, offsetForm, pointForm } from './figures';
import { ANY_ROWS, isShaped, numberAt, opened, OPEN, OTHER, type Form, type FormReader } from './form';
import { LAYOUTS_OF, type Layout } from './layout';
import { LINE, meaningOf, type TypeMeaning } from './lexicon';
import { lastName } from './names';
import { ringsForm, runForm, severalForm } from './runs';
import { isContainer, listOf, resolve, toArray, typeOf } from '../model/value';
import type { CallValue, Container, Items, RecordValue, Signature, Value } from '../model/value';
import { CLIPPER_POINTS, type Meaning } from './vocabulary';

const MAX_ARGUMENTS = 16;
/** What the arguments before the first keyword usually are. */
const LEADING: Partial<Record<Meaning, string[][]>> = {
  point: [['x', 'y']],
  box: [
    ['x', 'y', 'width', 'height'],
    ['position', 'size'],
  ],
  circle: [
    ['x', 'y', 'radius'],
    ['center', 'radius'],
  ],
  segment: [['start', 'end'], ['point']],
  line: [['start', 'end'], ['point']],
  ray: [['origin', 'direction']],
  path: [['points']],
  polygon: [['points']],
};
const CONTROL = /^(?:cp|ctrl|control)\d?$/i;
const parameterNames = new WeakMap<Signature, string[]>();

export function construct(reader: FormReader, value: Container, type: TypeMeaning): Form {
  const { product } = type;
  const meaning = meaningFor(value, type);
  if (meaning === 'other' || (product === 'vector' && value.items.length > 2 && !type.source)) return OTHER;
  let form =
    value.kind === 'record' ? fromFields(reader, value, meaning) : fromParameters(reader, value, type, meaning);
  if (value.kind !== 'record' && !isShaped(form)) form = fromOrder(reader, value, type, meaning);
  if (!isShaped(form)) return meaning === 'point' ? (withZeros(value) ?? form) : form;
  const parameters = (value.kind === 'call' && value.signature?.parameters) || (type.signatures?.at(-1) ?? []);
  if (meaning === 'box' && value.kind !== 'record' && mayBeTurned(reader, value, parameters.length))
    return {
      ...form,
      doubt: { message: 'This rectangle has a further number, which may turn it. That is not followed.' },
    };
  const name = lastName(type.element);
  if (meaning === 'line' && !type.signatures && LINE.test(name) && !reader.lexicon.conventions.ofLine.isSure)
    return {
      ...form,
      doubt: form.doubt ?? { message: `This ${name} is shown without ends, but it may be a segment.`, name },
    };
  if (product === 'ring') return { ...form, hollow: true };
  return product === 'vector' ? { ...form, named: false } : form;
}

/** What is in a value may say more than its type. */
function meaningFor(value: Container, { product, signatures }: TypeMeaning): Meaning {
  const hasKey = (key: RegExp) => value.kind === 'record' && value.keys.some((one) => key.test(one));
  if (product === 'segment' && hasKey(CONTROL)) return 'bezier';
  if (product === 'line' && !signatures && hasKey(/^(?:end|to)$/i)) return 'segment';
  return product === 'path' && holdsClipperPoints(value) ? 'polygon' : meaningOf(product);
}

function holdsClipperPoints({ items }: Container): boolean {
  const first = items.at(0);
  return !!first && isContainer(first) && CLIPPER_POINTS.test(typeOf(first) ?? '');
}

/** A point's braces may leave out a zero: `Point{X: 4}`, `Point{}`. */
function withZeros(value: Container): Form | undefined {
  if (value.kind === 'call' || value.incidental || value.incomplete || value.items.length > 1) return undefined;
  const zero = numberAt(0, value);
  const only = value.items.at(0);
  if (!only) return value.end > value.start ? { is: 'point', x: zero, y: zero, named: false } : undefined;
  const key = value.kind === 'record' && only.kind === 'number' ? value.keys[0].toLowerCase() : '';
  if (key !== 'x' && key !== 'y') return undefined;
  return { is: 'point', x: key === 'x' ? only : zero, y: key === 'y' ? only : zero, named: true };
}

export function namesOf(signature: Signature): string[] {
  const names = parameterNames.get(signature) ?? signature.parameters.map(({ name }) => name);
  parameterNames.set(signature, names);
  return names;
}

export function keywordsOf(value: Container): RecordValue | undefined {
  const last = value.kind === 'call' ? value.items.at(value.items.length - 1) : undefined;
  return last?.kind === 'record' && last.incidental ? last : undefined;
}

/** The arguments as a record, each under the name of its parameter or its keyword. */
function bind(value: Container, parameters: readonly string[]): RecordValue {
  const { items, start, end } = value;
  const keywords = keywordsOf(value);
  if (!keywords && items.length === parameters.length) return { kind: 'record', keys: parameters, items, start, end };
  const leading = toArray(items).slice(0, Math.min(parameters.length, items.length - (keywords ? 1 : 0)));
  const keys = [...parameters.slice(0, leading.length), ...(keywords?.keys ?? [])];
  return { kind: 'record', keys, items: [...leading, ...toArray(keywords?.items ?? [])], start, end };
}

function fromParameters(reader: FormReader, value: Container, type: TypeMeaning, meaning: Meaning): Form {
  const { items } = value;
  const signature = value.kind === 'call' ? value.signature : undefined;
  const own =
    signature && type.source !== 'taught' && items.length <= signature.parameters.length
      ? [namesOf(signature)]
      : undefined;
  // A keyword such as `ccw` says nothing about whether a box's other numbers are a size.
  const keys = keywordsOf(value)?.keys;
  const leading =
    keys && (meaning !== 'box' || keys.some((key) => /^(?:w|h|width|height|size)$/.test(key)))
      ? LEADING[meaning]
      : undefined;
  if (!(own ?? type.signatures ?? leading) || items.length > MAX_ARGUMENTS || value.incomplete) return OPEN;
  if (
    value.kind === 'list' &&
    meaning !== 'bezier' &&
    LAYOUTS_OF[meaning]?.includes('vertices') &&
    type.source !== 'taught'
  )
    return OPEN;
  const first = items.at(0);
  const inner = first && resolve(first);
  const isListed = meaning === 'point' || meaning === 'box' || meaning === 'circle';
  const list =
    isListed && inner?.kind === 'list' && !inner.type && inner.items.length <= 4 && items.length < 3
      ? inner
      : undefined;
  for (const parameters of [...(own ?? type.signatures ?? []), ...(leading ?? [])]) {
    const record = bind(value, parameters);
    const form = fromFields(reader, record, meaning, true);
    if (isShaped(form)) return form;
    // The arguments may come in one list: `latLng([51, 7])`.
    const listed = list && parameters.length > 1 ? fromFields(reader, bind(list, parameters), meaning, true) : OPEN;
    if (isShaped(listed)) return opened(first!, listed);
  }
  return OPEN;
}

function fromOrder(reader: FormReader, value: Container, { product, element }: TypeMeaning, meaning: Meaning): Form {
  const { items } = value;
  const first = items.at(0);
  if (!first) return OPEN;
  const fields = first.kind === 'record' && items.length === 1 ? fromFields(reader, first, meaning) : OPEN;
  if (isShaped(fields)) return opened(first, fields);
  const list = value.kind === 'call' && (meaning === 'polygon' || meaning === 'path') && listAfterLabels(reader, items);
  if (list) {
    const place = reader.formOf(first.kind === 'number' ? listOf([first, items.at(1)!], first) : first, ANY_ROWS);
    // Loose numbers there are as often ids as a position.
    const moved =
      place.is === 'point' && !isOrigin(place) && first.kind !== 'number' ? movedBy(reader, list, place) : undefined;
    const doubt = place.is === 'point' && !isOrigin(place) ? { doubt: moved ? MOVED : { message: UNPLACED } } : {};
    return opened(list, runForm(reader, listOf([moved ?? list], list), meaning), doubt);
  }
  if (first.kind === 'text' && product !== 'loop' && product !== 'point') return OTHER;
  switch (meaning) {
    case 'point':
      return pointForm(reader, value);
    case 'box':
      return unlabelledBox(reader, value, product === 'rect' ? lastName(element) : undefined);
    case 'circle':
      return circleForm(reader, items, value);
    case 'segment':
    case 'line':
    case 'ray':
      return directedForm(reader, items, meaning, value, lastName(element));
    case 'polygons':
    case 'paths':
    case 'segments':
      return severalForm(reader, value, meaning);
    default:
      return runForm(reader, value, meaning);
  }
}

/** The points of `Polygon("lot", 7, points)` and of `Polygon(position, points)`. */
function listAfterLabels(reader: FormReader, items: Items): Value | undefined {
  const all = items.length <= 4 ? toArray(items) : [];
  const at = all.findIndex((item) => item.kind !== 'text' && item.kind !== 'number' && reader.depthOf(item) !== 0);
  return at > 0 && reader.depthOf(all[at]) ? all[at] : undefined;
}

/** The fields must make what the type says, not a part of it. */
function fromFields(reader: FormReader, record: RecordValue, meaning: Meaning, isBound = false): Form {
  for (const layout of reader.layoutsOf(record)) {
    if (!LAYOUTS_OF[meaning]?.includes(layout.is)) continue;
    // Parameters such as `points` or `a, b` say no more than the order does, which also sees further arguments.
    const isVague = layout.is === 'vertices' ? Object.keys(layout.options).length === 0 : layout.is === 'ends';
    if (isBound && isVague && meaning !== 'box' && layout.rest.length === 0 && layout.fields[0] === 0) continue;
    const form = formOfLayout(reader, record, layout, meaning);
    if (!isShaped(form) || (form.is === 'point') !== (meaning === 'point' && layout.is === 'point')) continue;
    const rest = isBound ? undefined : layout.rest;
    return { ...form, named: true, rest, meaning: form.is === 'point' ? undefined : (form.meaning ?? meaning) };
  }
  return OTHER;
}

/** What a record is by its fields alone. */
export function formOfRecord(reader: FormReader, record: RecordValue): Form {
  const layout = reader.layoutsOf(record).find(({ needsType }) => !needsType);
  if (!layout || layout.is === 'vertices') return OTHER;
  const form = formOfLayout(reader, record, layout);
  if (!isShaped(form)) return OTHER;
  form.named &&= !record.incidental && !layout.isWeak;
  form.rest = layout.rest;
  return form;
}

/** What a type of the same file makes, by the names of its fields or by the type that it is said to return. */
export function formOfDefinition(reader: FormReader, call: CallValue): Form {
  const { signature, name, items } = call;
  if (!signature || items.length > MAX_ARGUMENTS || items.length < 2) return OPEN;
  const isType = signature.returns ? lastName(name) === signature.returns : /^[A-Z]/.test(lastName(name));
  const form = isType ? formOfRecord(reader, bind(call, namesOf(signature))) : OPEN;
  return isShaped(form) && form.named ? { ...form, rest: undefined } : OPEN;
}

function formOfLayout(reader: FormReader, record: RecordValue, layout: Layout, meaning?: Meaning): Form {
  const { is, options } = layout;
  const items = layout.fields.map((index) => record.items.at(index)!);
  const isDirected = meaning === 'segment' || meaning === 'line' || meaning === 'ray';
  switch (is) {
    case 'point':
      return labelledPoint(reader, record, items, options);
    case 'box':
    case 'frame':
    case 'centred':
    case 'halves':
      return boxForm(reader, items, is, record);
    case 'circle':
    case 'squared':
      return items.length === 3 && !items.every((item) => reader.isScalar(item))
        ? OTHER
        : circleForm(reader, items, record, is === 'squared');
    case 'ray':
    case 'normal':
      return offsetForm(reader, items, meaning === 'segment' ? 'line' : (meaning ?? 'ray'), record, is === 'normal');
    case 'equation':
      return equationForm(items);
    case 'numbers':
      if (meaning === 'box') return items.length === 4 ? boxForm(reader, items, 'box', record) : OTHER;
      return items.every((item) => reader.isScalar(item)) ? { is, items, named: true, counted: true } : OTHER;
    case 'corners':
      return reader.depthOfItems(items) === 0 ? { is: 'group', items, named: true } : OTHER;
    case 'ends':
      if (meaning === 'box') return boxForm(reader, items, 'box', record);
      if (meaning) return directedForm(reader, items, isDirected ? meaning : 'path', record);
      // `start` and `end` also bound ranges of text and time, so they are no evidence by themselves.
      return layout.rest.length > 2 && resolve(items[0]).kind === 'list' ? OTHER : { is: 'group', items, named: false };
    case 'rings':
      if (!meaning) return reader.depthOf(items[0]) === 1 ? ringsForm(reader, items) : OTHER;
      return runForm(reader, listOf(items, record), meaning);
    case 'vertices':
      return arrangedForm(reader, record, layout, meaning!);
  }
}

function labelledPoint(reader: FormReader, record: RecordValue, items: Value[], options: Layout['options']): Form {
  const columns = reader.isScalar(items[0]) ? undefined : zipColumns(items[0], items[1], record);
  if (columns) return opened(columns, { is: 'group', items: columns.items, named: false });
  const divisor = options.divisor === undefined ? undefined : record.items.at(options.divisor);
  const form = reader.point(divisor ? items.map((item) => divided(item, divisor)) : items, true);
  if (form.is === 'point' && options.bulge !== undefined) form.bulge = record.items.at(options.bulge);
  return items.every((item) => reader.isScalar(item)) ? form : OTHER;
}
