// From what a program passes as a geometry to shapes.
import { InputError } from '../../model/errors';
import type { Shape } from '../../model/scene';
import { readGeometry } from '../../read';
import type { Operand } from '../referee';
import { listShape, type ListedShape } from '../reports/shapes';
import { depthOf, isList, pairOf, shapeOfArrays } from './arrays';

/** It is registered, so that a shape from the ES module also works in the CommonJS one and in the matchers. */
const SOURCE = Symbol.for('planar-lens.shape');
const MAX_NESTING = 16;

export interface Given extends Operand {
  shapes: Shape[];
  warnings: string[];
}

/** The listing has only curves, so the rings and holes travel with it unseen. */
export const publicShape = (shape: Shape, scene: number): ListedShape =>
  Object.defineProperty(listShape(shape, scene), SOURCE, { value: shape });

/** Throws unless all of the geometry can be used. */
export function operandOf(value: unknown, name: string, loose = false): Given {
  const given = geometryOf(value, name, loose);
  if (given.shapes.some(({ broken }) => broken)) throw new InputError(`${name} has a coordinate that is not finite.`);
  if (given.shapes.some(({ unsure }) => unsure))
    throw new InputError(`${name} could not be read for certain. ${given.warnings.join(' ')}`.trim());
  return given;
}

export function geometryOf(value: unknown, name: string, loose = false, nesting = 0): Given {
  if (nesting > MAX_NESTING) throw new InputError(`${name} is nested too deeply.`);
  if (typeof value === 'string') return inText(value, name);
  if (typeof value !== 'object' || value === null)
    throw new InputError(`${name} is ${value === null ? 'null' : typeof value}. Give WKT, GeoJSON, arrays or a shape.`);
  if (SOURCE in value) return { name, shapes: [value[SOURCE] as Shape], warnings: [] };
  if (depthOf(value) !== undefined) return { name, shapes: [shapeOfArrays(value, name, loose)], warnings: [] };
  if (isList(value)) {
    const items = Array.from(value, (item, i) => geometryOf(item, `${name}[${i}]`, loose, nesting + 1));
    return { name, shapes: items.flatMap(({ shapes }) => shapes), warnings: items.flatMap(({ warnings }) => warnings) };
  }
  if ('segments' in value) throw new InputError(`${name} is a copy of a shape. Pass the shape itself.`);
  if (!('type' in value)) throw new InputError(`${name} is an object, but neither GeoJSON nor a shape from read.`);
  const text = jsonOf(value, name);
  return isEmpty(value) ? { name, shapes: [], warnings: [] } : inText(text, name, 'value.geojson');
}

/** GeoJSON that holds no geometry is a library's empty result, where in a file it would be nothing to read. */
function isEmpty({ type, geometry, features, geometries }: Record<string, unknown>): boolean {
  const members = type === 'Feature' ? [geometry] : type === 'FeatureCollection' ? features : geometries;
  return Array.isArray(members) && members.every((member) => member === null || (!!member && isEmpty(member)));
}

function inText(text: string, name: string, fileName?: string): Given {
  const selection = fileName ? undefined : { start: 0, end: text.length };
  const { scenes, warnings } = readGeometry(text, { fileName, selection, isValue: true, keepEmpty: true });
  const shapes = scenes.flatMap(({ shapes, empties = [] }) => [...shapes, ...empties]);
  const messages = warnings.map(({ message }) => `${name}: ${message}`);
  if (shapes.length === 0) throw new InputError(messages[0] ?? `no geometry found in ${name}.`);
  return { name, shapes: shapes.length === 1 ? [{ ...shapes[0], name }] : shapes, warnings: messages };
}

/** JSON would turn NaN into null, and properties are no part of the geometry. */
function jsonOf(value: object, name: string): string {
  const replace = (key: string, item: unknown) => {
    if (key === 'properties') return null;
    if (typeof item === 'number' && !Number.isFinite(item)) return `\0${item}`;
    return isList(item) ? Array.from(item) : item;
  };
  try {
    return JSON.stringify(value, replace).replace(/"\\u0000(NaN|-?Infinity)"/g, '$1');
  } catch (error) {
    throw new InputError(`${name} is not GeoJSON: ${(error as Error).message.split('\n')[0]}.`);
  }
}

/** One position or a list of them. */
export function positionsOf(value: unknown, name: string): [number, number][] {
  const list = isList(value) && typeof value[0] !== 'number' ? value : [value];
  const pairs = Array.from(list, (item, i) => pairOf(item, list === value ? `${name}[${i}]` : name));
  if (!pairs.flat().every(Number.isFinite)) throw new InputError(`${name} has a coordinate that is not finite.`);
  return pairs;
}
