import type { Planner } from '../../engines/planner';
import { defineQuery, runsBackward } from '../../engines/query-curve';
import { AT_INFINITY, type Point } from '../../engines/types';
import { counted } from './words';

export interface ProbeQuery {
  /** A point of the face. */
  at: number[];
  /** Asks for the corner that lies furthest in this direction. */
  toward?: number[];
  /** Asks where the line through two points enters and leaves the face. */
  line?: number[];
}

/** Describes a face among lines without listing its sides, as JSON and as text. */
export function probeFace(planner: Planner, { at, toward, line }: ProbeQuery): { json: object; text(): string } {
  const { plane } = planner;
  const face = planner.implicitFace(at[0], at[1]);
  if (typeof face === 'string')
    return { json: { on: face }, text: () => `on ${face === 'edge' ? 'an edge' : 'a vertex'}` };

  const place = (point: Point) => (point === AT_INFINITY ? null : plane.nearest(point));
  const words = (point: Point) =>
    point === AT_INFINITY ? 'infinity' : `${plane.isDouble(point) ? '' : '~'}(${place(point)!.join(', ')})`;
  const json: Record<string, unknown> = { on: 'face', bounded: face.bounded, sides: face.sideCount };
  const rows = [`${face.bounded ? 'bounded' : 'unbounded'}, ${counted(face.sideCount, 'side')}`];
  if (toward) {
    const [dx, dy] = toward;
    const across = defineQuery(plane, { kind: 'equation', coefficients: [dx, dy, 0] });
    const extreme = face.extreme(across, Math.sign(dy || -dx));
    json.extreme = place(extreme);
    rows.push(`furthest corner: ${extreme === AT_INFINITY ? 'none' : words(extreme)}`);
  }
  if (line) {
    const query = {
      kind: 'line' as const,
      from: [line[0], line[1]] as [number, number],
      to: [line[2], line[3]] as [number, number],
    };
    const inside = face.meeting(defineQuery(plane, query));
    const ends = inside && (runsBackward(query) ? [inside.to, inside.from] : [inside.from, inside.to]);
    json.meeting = ends?.map(place) ?? null;
    rows.push(ends ? `the line is inside from ${ends.map(words).join(' to ')}` : 'the line stays outside');
  }
  return { json, text: () => rows.join('\n') };
}
