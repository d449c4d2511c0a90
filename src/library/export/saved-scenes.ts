// The scenes that a web page holds, as JSON. They keep no text of the file that they were read from.
import type { Engine } from '../../engines/planner';
import type { Scene, Shape } from '../../model/scene';
import type { Explanation } from '../explain';

/** The settings that a scene's findings and answers depend on. */
export interface SavedSettings {
  maxVertices: number;
  tolerance?: number;
  engine?: Engine;
}

export interface SavedScenes extends SavedSettings {
  title: string;
  scenes: SavedScene[];
  /** The index of the scene that is shown first. */
  first: number;
}

export interface SavedScene extends Pick<Scene, 'name' | 'yDown'> {
  shapes: SavedShape[];
  empties: SavedShape[];
  warnings: string[];
  calls: SavedCall[];
}

/** A test's call of a library, with its exact answer or the reason why it has none. */
export interface SavedCall extends Pick<Explanation, 'line' | 'name' | 'message' | 'agrees'> {
  /** The line of its row in a table of cases. */
  row?: number;
  verdict?: string;
  /** What shows the answer: a scene, and the keys of each operand's shapes in it. */
  why?: Pick<Explanation, 'operation' | 'fill' | 'entry' | 'witness'> & { scene: number; keys: string[][] };
}

export interface SavedShape extends Omit<Shape, 'line' | 'coords' | 'spans' | 'bends' | 'beziers'> {
  coords: string;
  bends?: string;
  beziers?: string[];
}

/** The fields are named one by one, so that nothing else that a reader attaches gets out. */
export function saveShape(shape: Shape, key: string): SavedShape {
  const { name, type, reading, reason, unsure, float, standard, broken, span, parts, mesh, feature } = shape;
  return {
    ...{ key, name, type, reading, reason, unsure, float, standard, broken, parts, mesh, feature },
    span: { start: span.start, end: span.end },
    coords: spell(shape.coords),
    bends: shape.bends?.join(''),
    beziers: shape.beziers?.map(spell),
  };
}

/** Line 0 marks a shape that has no text. */
export function restoreShape({ coords, bends, beziers, ...rest }: SavedShape): Shape {
  const values = Float64Array.from(parse(coords));
  return {
    ...rest,
    line: 0,
    coords: values,
    spans: new Uint32Array(values.length),
    bends: bends === undefined ? undefined : Uint8Array.from(bends, Number),
    beziers: beziers?.map(parse),
  };
}

/** The shortest digits of a double give back every bit of it, but both JSON and `String` drop the sign of zero. */
const spell = (values: ArrayLike<number>) =>
  Array.from(values, (value) => (Object.is(value, -0) ? '-0' : value)).join(' ');

const parse = (text: string) => (text ? text.split(' ').map(Number) : []);
