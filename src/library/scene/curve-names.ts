import { PAIRED_KINDS } from '../../model/curves';
import { isRing } from '../../model/rings';
import type { Shape } from '../../model/scene';
import type { Drawing } from './drawing';
import { countLeading } from './search';

/** The most curves that one list names. */
export const MAX_NAMED = 50;

/** Names the curves of a drawing for people, with the line of their text. */
export class CurveNames {
  private readonly lineBreaks: number[][] = [];

  constructor(
    private readonly drawing: Pick<Drawing, 'shapes' | 'curves'> & { summaries: { count: number }[] },
    private readonly texts: readonly string[],
    /** For each shape, the index of its text. */
    private readonly owners: readonly number[],
    /** For each shape that comes from a program, a function that gives the debugger's path of a vertex. */
    private readonly paths: readonly ((first: number, last?: number) => string)[] = [],
  ) {}

  of(curve: number): { curve: number; name: string; line?: number } {
    const { shapes, summaries, curves } = this.drawing;
    const index = curves.shape[curve];
    const shape = shapes[index];
    const vertex = curves.from[curve];
    const ordinal = curve - countLeading(curves.shape, (other) => other < index);
    const name = summaries[index].count === 1 ? shape.name : nameWithin(shape, vertex, ordinal);
    const pathOf = this.paths.at(index);
    if (pathOf) {
      const [from, to] = [vertex, curves.to[curve]].map((end) => shape.spans[2 * end]);
      const whole = pathOf(Math.min(from, to), Math.max(from, to));
      const inText = from === to && summaries[index].count > 1 && whole === shape.name;
      const isOwn = from === to || summaries[index].count === 1 || isOneItem(shape, vertex, whole);
      return { curve, name: inText ? name : isOwn ? whole : `${pathOf(from)} → ${pathOf(to)}` };
    }
    if (shape.line === 0) return { curve, name };
    return { curve, name, line: this.lineAt(this.owners[index], shape.spans[2 * vertex]) };
  }

  list(curves: readonly number[]) {
    const first = curves.toSorted((a, b) => a - b).slice(0, MAX_NAMED);
    return { total: curves.length, named: first.map((curve) => this.of(curve)) };
  }

  private lineAt(owner: number, offset: number): number {
    if (!this.lineBreaks[owner]) {
      const text = this.texts[owner];
      const breaks: number[] = [];
      for (let i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) breaks.push(i);
      this.lineBreaks[owner] = breaks;
    }
    return countLeading(this.lineBreaks[owner], (lineBreak) => lineBreak < offset) + 1;
  }
}

/** An edge of a path or ring has the number of the vertex it leaves, as the panel's vertex labels do. */
function nameWithin({ name, parts }: Shape, vertex: number, ordinal: number): string {
  const { kind } = parts[countLeading(parts, (part) => part.end <= vertex)];
  return kind === 'path' || isRing({ kind }) ? `${name}, edge ${vertex}` : `${name}[${ordinal}]`;
}

/** Whether a curve's two ends make an item of a list, as in `segs[17]`. */
function isOneItem({ name, parts }: Shape, vertex: number, path: string): boolean {
  const { kind } = parts[countLeading(parts, (part) => part.end <= vertex)];
  return path !== name && PAIRED_KINDS.has(kind);
}
