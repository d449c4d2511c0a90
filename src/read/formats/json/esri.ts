import { ShapeBuilder } from '../../../model/builder';
import type { Draft, Warn } from '../../../model/draft';
import type { Span } from '../../../model/scene';
import type { RecordValue, Value } from '../../../model/value';
import { addArc } from '../curves/circular';
import { nameIn, typeOf } from '../maps/feature';
import { clockwiseShells } from '../rings';
import { attributesOf, coordinateOf, fieldOf, gridOf, isIncomplete, itemsOf, placedOn, positionOf } from './values';
import { textOf, type Grid } from './values';

const RUNS = ['rings', 'curveRings', 'paths', 'curvePaths', 'points'];
const MARKS = ['spatialReference', 'hasZ', 'hasM', 'curveRings', 'curvePaths'];

export interface EsriFeature {
  record: RecordValue;
  geometry?: Value;
  /** Set for a feature of a quantised set. */
  grid?: Grid;
}

const has = (value: Value | undefined, keys: string[]) =>
  value?.kind === 'record' && keys.some((key) => value.keys.includes(key));

/** The lists of runs must hold lists of positions, which tells them from other JSON with these keys. */
function isGeometry(value: Value | undefined): boolean {
  const key = RUNS.find((name) => fieldOf(value, name)?.kind === 'list');
  if (!key) return has(value, ['x']) && has(value, ['y']);
  let first = fieldOf(value, key);
  for (let depth = key === 'points' ? 1 : 2; depth > 0 && first?.kind === 'list'; depth--) first = first.items.at(0);
  return !first || first.kind === 'list';
}

/** `isMarked` says that the text has words of Esri's elsewhere. `key` is the nearest one around the record. */
export function esriFeatureOf(record: RecordValue, key: string, isMarked: boolean): EsriFeature | undefined {
  const geometry = fieldOf(record, 'geometry');
  const hasAttributes = fieldOf(record, 'attributes')?.kind === 'record';
  if (isMarked && key === 'features' && (hasAttributes || isGeometry(geometry)))
    return has(geometry, ['coordinates', 'geometries']) ? undefined : { record, geometry };
  if (isGeometry(geometry) && (has(geometry, MARKS) || (hasAttributes && has(geometry, ['rings', 'paths']))))
    return { record, geometry };
  if (key === 'geometry' || !isGeometry(record)) return undefined;
  return has(record, MARKS) || (isMarked && has(record, ['rings'])) ? { record, geometry: record } : undefined;
}

export const isFeatureSet = (record: RecordValue) =>
  has(record, ['features']) && !!textOf(fieldOf(record, 'geometryType'))?.startsWith('esriGeometry');

/** The grid of a quantised set. Its rows count downwards unless it says otherwise. */
export function gridOfSet(set: RecordValue): Grid | undefined {
  const transform = fieldOf(set, 'transform');
  const grid = gridOf(transform);
  if (!grid || /^(?:lower|bottom)Left$/.test(textOf(fieldOf(transform, 'originPosition')) ?? '')) return grid;
  return { ...grid, scale: [grid.scale[0], -grid.scale[1]] };
}

/** Reads a feature or a geometry of ArcGIS's REST API. One that is cut short is left out. */
export function readEsriFeature(text: string, feature: EsriFeature, index: number, warn: Warn): Draft[] {
  const { record, geometry, grid } = feature;
  if (geometry?.kind !== 'record' || isIncomplete(geometry)) return [];
  const builder = new ShapeBuilder();
  const key = RUNS.find((name) => has(geometry, [name]));
  const numbers = (...names: string[]) => names.map((name) => coordinateOf(fieldOf(geometry, name), geometry, warn));
  const add = (x: number, y: number, { start, end }: Span) =>
    grid ? builder.add(...placedOn(grid, x, y), start, end) : builder.add(x, y, start, end);
  if (key) {
    const list = fieldOf(geometry, key)!;
    for (const run of key === 'points' ? [list] : itemsOf(list)) {
      addRun(run, builder, grid, warn);
      builder.endPart(key === 'points' ? key : /rings/i.test(key) ? 'shell' : 'path');
    }
  } else if (fieldOf(geometry, 'x')?.kind === 'number') {
    const [x, y] = numbers('x', 'y');
    add(x, y, geometry);
    builder.endPart('points');
  } else if (fieldOf(geometry, 'xmin')?.kind === 'number') {
    const [left, bottom, right, top] = numbers('xmin', 'ymin', 'xmax', 'ymax');
    for (const [x, y] of [[left, bottom], [left, top], [right, top], [right, bottom]]) add(x, y, geometry); // prettier-ignore
    builder.endPart('shell');
  } else if (geometry.keys.length > 0 && !has(geometry, ['x', 'xmin']))
    warn('This is no geometry of Esri JSON. It is left out.', geometry);
  if (builder.count === 0) return [];
  const vertices = /rings/i.test(key ?? '') ? clockwiseShells(builder.build()) : builder.build();
  const attributes = attributesOf(text, fieldOf(record, 'attributes'));
  const name = nameIn(attributes) ?? (record === geometry ? typeOf(vertices) : `features[${index}]`);
  const span = { start: record.start, end: record.end };
  return [{ name, type: typeOf(vertices), span, feature: { index, attributes }, ...vertices }];
}

/** On a grid, each position after the first is a step from the one before. */
function addRun(run: Value, builder: ShapeBuilder, grid: Grid | undefined, warn: Warn): void {
  let [x, y] = [0, 0];
  for (const item of run.kind === 'list' ? itemsOf(run) : [run]) {
    if (item.kind === 'record') {
      addCurve(item, builder, warn);
      continue;
    }
    const pair = positionOf(item, warn);
    x += pair[0];
    y += pair[1];
    builder.add(...(grid ? placedOn(grid, x, y) : pair), item.start, item.end);
  }
}

/** Each kind of curve lists its end first. A circular arc, `c`, then has a point on it. */
function addCurve(curve: RecordValue, builder: ShapeBuilder, warn: Warn): void {
  const [end = curve, through] = itemsOf(curve.items.at(0));
  const from = builder.lastOfOpenPart();
  if (from && through && curve.keys[0] === 'c')
    return addArc(builder, from, positionOf(through, warn), positionOf(end, warn), through, end);
  warn("Of Esri's curves, only arcs through three points are read. This one is left out.", curve);
  builder.add(NaN, NaN, curve.start, curve.end);
  builder.add(...positionOf(end, warn), end.start, end.end);
}
