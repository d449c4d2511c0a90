// What a program's record stands for, where its fields only say how a library stores it.
import { lazyItems, listOf, toArray, type ListValue, type RecordValue, type Value } from '../model/value';
import { halfEdgeFields } from '../recognise/mesh/fields';
import { WRAPPER } from './captured-value';
import { layoutOfKeys } from './keys';

const POSITIONAL = /^(_*|Item)\d+$/;
const COMPLEX = /^(?:_*re(?:al)?_?,_*im(?:ag(?:inary)?)?_?)$/i;
const ENTRY = /^(?:first,second|key,value)$/i;
/** More points than this under keys of their own are a map of points, not one figure. */
const MAX_NAMED_POINTS = 8;

const isContainer = (value: Value) => value.kind === 'record' || value.kind === 'list';

function isPoint(value: Value | undefined): boolean {
  if (value?.kind === 'record') return layoutOfKeys(value.keys)?.is === 'point' && value.items.at(0)!.kind !== 'list';
  return (
    value?.kind === 'list' && value.items.length === 2 && [0, 1].every((i) => value.items.at(i)!.kind === 'number')
  );
}

export function meaningOfRecord(record: RecordValue, items: Value[], loose?: boolean): Value {
  const { keys, type } = record;
  const [first] = items;
  const list = (): ListValue => ({ ...listOf(items, record), type });
  if (keys.length === 1 && WRAPPER.test(keys[0]))
    return first.kind === 'list' && type && !/array|matrix|Storage|Base</i.test(type) ? { ...first, type } : first;
  if (keys.length === 2 && COMPLEX.test(keys.join())) return { ...record, type: undefined, keys: ['x', 'y'] };
  const known = keys.length <= 2 && libraryShape(record, items);
  if (known) return known;
  const isNamedFigure = !!layoutOfKeys(keys) || (!loose && keys.length <= MAX_NAMED_POINTS);
  if (!isNamedFigure && keys.length > 2 && items.every(isPoint)) return { ...list(), type: 'Points' };
  const isTuple = keys.length > 1 && !loose && keys.every((key) => POSITIONAL.test(key));
  if (isTuple || (keys.length === 2 && ENTRY.test(keys.join()))) {
    if (items.length === 2 && items.filter(isContainer).length === 1) return items.find(isPoint) ?? record;
    if (isTuple || first.kind === 'number') return list();
  }
  return (
    ((first?.kind !== 'number' || keys.length > 2 || isContainer(items[1] ?? first)) && heldPoint(keys, items)) ||
    record
  );
}

/** The points of a set or a map are loose. */
export function meaningOfList(list: ListValue, loose?: boolean): Value {
  const isLoose = loose ?? /^(?:const |[\w:.]*(?:::|\.))?\w*(?:[sS]et|[mM]ap|Dictionary)(?:<|$)/.test(list.type ?? '');
  return isLoose && isPoint(list.items.at(0)) ? { ...list, type: 'Points' } : list;
}

/** A node, a vertex or a map's entry that only places one point stands for that point. */
function heldPoint(keys: readonly string[], items: Value[]): Value | undefined {
  const containers = items.filter(isContainer);
  return containers.length === 1 && !layoutOfKeys(keys) && !halfEdgeFields(keys) && isPoint(containers[0])
    ? containers[0]
    : undefined;
}

/** The shapes of CGAL and of Boost.Polygon, by their private fields. */
function libraryShape(record: RecordValue, [first, second]: Value[]): Value | undefined {
  if (first?.kind !== 'list') return undefined;
  const named = (type: string, keys: string[], items: Value[]) => ({ ...record, type, keys, items });
  const { items } = first;
  switch (record.keys.join()) {
    case 'coords_':
      if (items.at(0)?.kind !== 'number') return { ...first, type: 'Polygon' };
      if (items.length === 2)
        return /interval/.test(record.type ?? '') ? first : named('Point', ['x', 'y'], toArray(items));
      // A rectilinear polygon keeps only the coordinate that changes at each corner: x, y, x, y and so on.
      return {
        ...listOf(
          lazyItems(items.length, (i) => cornerOf(first, i)),
          record,
        ),
        type: 'Polygon',
      };
    case 'd_container':
    case 'd_container,traits':
      return { ...first, type: 'Polygon' };
    case 'm_pgn,m_holes':
    case 'self_,holes_':
      return named('Polygon', ['shell', 'holes'], [first, second]);
    case 'points_':
      return items.length === 2 && /segment/i.test(record.type ?? '') ? { ...first, type: 'Segment' } : undefined;
    case 'ranges_': {
      const limits = toArray(items).flatMap((range) => ('items' in range ? toArray(range.items) : []));
      return limits.length === 4 ? named('Box', ['minx', 'maxx', 'miny', 'maxy'], limits) : undefined;
    }
  }
  return undefined;
}

function cornerOf({ items }: ListValue, i: number): Value {
  const [own, next] = [items.at(i)!, items.at((i + 1) % items.length)!];
  return listOf(i % 2 === 0 ? [own, next] : [next, own], own);
}
