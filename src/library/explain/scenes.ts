// Where to show an explained call: among its own file's shapes if they are just its operands, or else in a new text.
import { ShapeBuilder } from '../../model/builder';
import { curvesOf } from '../../model/curves';
import { isRing } from '../../model/rings';
import type { Scene, Shape } from '../../model/scene';
import { holds } from '../../read/code/findings';
import { write } from '../../write';
import { sketch } from '../../write/sketch';
import type { Operand } from '../referee';
import type { Explanation } from '.';
import { pairedOperands } from './answer';

/** The scene that holds all operands, and the keys of each one's shapes. */
export function sceneOfCall(
  { operands, span, row, fill }: Explanation,
  scenes: Scene[],
): { index: number; keys: string[][] } | undefined {
  // Under a fill rule, shells and holes are alike.
  const spelling = ({ parts }: Shape) =>
    parts.map((part) => `${fill && isRing(part) ? '' : part.kind} ${part.end} ${!!part.hollow}`).join();
  const isSame = (a: Shape, b: Shape) =>
    a.coords.length === b.coords.length && a.coords.every((n, i) => n === b.coords[i]) && spelling(a) === spelling(b);
  for (const [index, scene] of scenes.entries()) {
    if (!holds(scene.span, row ?? span)) continue;
    const keys = pairedOperands(operands).map(({ shapes }) =>
      shapes.map((shape) => {
        const same = scene.shapes.filter((other) => isSame(shape, other));
        return (same.find(({ name }) => name === shape.name) ?? same.at(0))?.key;
      }),
    );
    if (keys.every((list): list is string[] => list.every(Boolean))) return { index, keys };
  }
  return undefined;
}

/** One line of WKT for each operand, under its name. */
export function textOf(operands: Operand[]): string {
  const lines = operands.map(({ name, shapes }) => {
    const builder = new ShapeBuilder();
    for (const shape of shapes) {
      for (const { kind, start, end } of shape.parts) {
        for (let vertex = start; vertex < end; vertex++) builder.copy(shape, vertex);
        builder.endPart(kind);
      }
    }
    const wkt = builder.count > 0 ? write([{ name, ...builder.build() }], 'wkt').text.trim() : 'POLYGON EMPTY';
    return `${name.replace(/^the /, '').replace(/\W+/g, '_')} = ${wkt}\n`;
  });
  return lines.join('');
}

export const sketchOf = ({ operands, witness }: Explanation, colours: string[]): string | undefined =>
  sketch(curvesOf(operands.flatMap(({ shapes }) => shapes)), colours, false, witness?.at);
