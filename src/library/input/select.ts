import { InputError } from '../../model/errors';
import type { Geometry, Shape, Warning } from '../../model/scene';
import { counted } from '../reports/words';

export { decodeText, readGeometry, type ReadOptions } from '../../read';
export { readBytes } from '../../read/binary';
export { refuseBytes } from '../../read/limits';

/** Some of the shapes of a text. */
export interface Selection {
  /** Each has the number of its scene, from 1. */
  shapes: { shape: Shape; scene: number }[];
  warnings: Warning[];
  /** A binary file has none. */
  text?: string;
  yDown?: boolean;
}

export interface ShapeFilter {
  /** Counts from 1. Without it, all scenes are taken. */
  scene?: number;
  /** With no names, all shapes are taken. */
  names: readonly string[];
}

/** Picks shapes by scene and name. `title` names the text in error messages. */
export function selectShapes(
  { scenes, warnings, text }: Geometry & { text?: string },
  { scene: wanted, names }: ShapeFilter,
  title: string,
): Selection {
  if (scenes.length === 0) return { shapes: [], warnings, text };
  if (wanted !== undefined && wanted > scenes.length) {
    throw new InputError(`--scene=${wanted}: ${title} has only ${counted(scenes.length, 'scene')}.`);
  }
  const shapes = scenes
    .flatMap((scene, index) => scene.shapes.map((shape) => ({ shape, scene: index + 1 })))
    .filter(({ scene }) => wanted === undefined || scene === wanted);
  const known = new Set(shapes.map(({ shape }) => shape.name));
  const unknown = names.find((name) => !known.has(name));
  if (unknown !== undefined) {
    throw new InputError(`--shape: no shape is named "${unknown}". There are: ${[...known].slice(0, 20).join(', ')}.`);
  }
  return {
    shapes: shapes.filter(({ shape }) => names.length === 0 || names.includes(shape.name)),
    warnings,
    text,
    yDown: scenes[0].yDown,
  };
}
