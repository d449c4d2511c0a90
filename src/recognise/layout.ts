import { plainField, setOf } from './names';
import {
  BOX_FIELDS,
  CIRCLE_FIELDS,
  END_FIELDS,
  FOREIGN_FIELDS,
  HOLE_FIELDS,
  NOT_CIRCLE_FIELDS,
  POINT_FIELDS,
  RAY_FIELDS,
  SEGMENT_FIELDS,
  SHELL_FIELDS,
  THIRD_FIELDS,
  VERTEX_FIELDS,
} from './vocabulary';

/** What a record's keys say it is, and which of its fields matter, in order. */
export interface Layout {
  /** `vertices` is a list of points that only a type can say how to join. */
  is: 'point' | 'numbers' | 'ends' | 'box' | 'ray' | 'circle' | 'rings' | 'vertices';
  fields: number[];
  rest: number[];
}

const [third, foreign, shells, holes, vertices, notCircles] = [
  THIRD_FIELDS,
  FOREIGN_FIELDS,
  SHELL_FIELDS,
  HOLE_FIELDS,
  VERTEX_FIELDS,
  NOT_CIRCLE_FIELDS,
].map(setOf);

export function layoutOf(spelled: readonly string[]): Layout | undefined {
  const keys = spelled.map(plainField);
  const layout = (is: Layout['is'], fields: number[]): Layout => ({
    is,
    fields,
    rest: [...keys.keys()].filter((index) => !fields.includes(index)),
  });
  const match = (is: Layout['is'], table: string[][], forbidden?: ReadonlySet<string>) => {
    const names = table.find((row) => row.every((name) => keys.includes(name)));
    if (!names || keys.some((key) => forbidden?.has(key) && !names.includes(key))) return undefined;
    return layout(
      is,
      names.map((name) => keys.lastIndexOf(name)),
    );
  };
  const found =
    match('circle', CIRCLE_FIELDS, notCircles) ??
    match('point', POINT_FIELDS, foreign) ??
    match('numbers', SEGMENT_FIELDS, third) ??
    match('ends', END_FIELDS, third) ??
    match('box', BOX_FIELDS) ??
    match('ray', RAY_FIELDS);
  if (found) return found;
  const [shell, hole, run] = [shells, holes, vertices].map((names) => keys.findIndex((key) => names.has(key)));
  const outer = shell < 0 ? run : shell;
  if (outer < 0) return undefined;
  return hole >= 0 ? layout('rings', [outer, hole]) : layout(shell < 0 ? 'vertices' : 'rings', [outer]);
}
