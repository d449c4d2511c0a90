import { ShapeBuilder, type Vertices } from './builder';
import { PAIRED_KINDS } from './curves';
import { isClosed, isRing } from './rings';
import type { Part, Reading, Shape, Span, Unread } from './scene';

/** A shape as a reader finds it. A vertex that the reader could not use, and has warned of, is not finite. */
export interface Draft extends Omit<Shape, 'key' | 'line'> {
  /** In an untyped list of lists of rings, the first vertex of each list of rings. */
  groups?: number[];
  /** Drafts with the same origin are one list that is used twice, so a scene shows only the first. */
  origin?: string;
}

export type Warn = (message: string, where: Span & { unread?: Unread }, fix?: string) => void;

/** Reads an untyped list in the way that the user chose. Each inner list stays a unit. */
export function withReading(draft: Draft, reading: Reading, warn: Warn): Draft {
  if (!draft.reading || draft.reading === reading) return draft;
  return { ...draft, type: reading, reading, parts: partsFor(draft, reading, warn) };
}

function partsFor({ parts, spans, groups }: Draft, reading: Reading, warn: Warn): Part[] {
  if (reading === 'points') return [{ kind: 'points', start: 0, end: spans.length / 2 }];
  if (reading === 'path') return parts.flatMap(innerLists).map((part) => ({ ...part, kind: 'path' }));
  if (reading === 'polygon') {
    const shells = new Set(groups ?? [0]);
    return parts.flatMap(innerLists).map((part) => ({ ...part, kind: shells.has(part.start) ? 'shell' : 'hole' }));
  }
  return parts.flatMap(({ start, end }): Part[] => {
    if ((end - start) % 2 === 0) return [{ kind: reading, start, end }];
    const last = end - 1;
    warn(`Read as ${reading}, the last point has no partner. It is shown as a point.`, {
      start: spans[2 * last],
      end: spans[2 * last + 1],
    });
    const single: Part = { kind: 'points', start: last, end };
    return last > start ? [{ kind: reading, start, end: last }, single] : [single];
  });
}

const isPaired = ({ kind }: Part) => PAIRED_KINDS.has(kind);

function innerLists(part: Part): Part[] {
  if (!isPaired(part)) return [part];
  return Array.from({ length: (part.end - part.start) / 2 }, (_, i) => ({
    kind: 'path',
    start: part.start + 2 * i,
    end: part.start + 2 * i + 2,
  }));
}

/** Leaves out each vertex that is not finite, with its curves. Paths and rings are cut there: no edge is invented. */
export function finiteVertices(vertices: Vertices): Vertices {
  const { coords, parts } = vertices;
  if (allFinite(coords, 0, coords.length / 2)) return vertices;
  const builder = new ShapeBuilder();
  const copy = (i: number) => builder.copy(vertices, i);
  let hasShell = false;
  for (const part of parts) {
    const { kind, start, end } = part;
    const whole = allFinite(coords, start, end);
    if (kind === 'shell') hasShell = whole;
    if (whole || kind === 'points' || isPaired(part)) {
      const step = isPaired(part) ? 2 : 1;
      for (let i = start; i < end; i += step) {
        if (allFinite(coords, i, i + step)) for (let k = 0; k < step; k++) copy(i + k);
      }
      builder.endPart(kind === 'hole' && !hasShell ? 'shell' : kind);
      continue;
    }
    const size = end - start - (isRing(part) && isClosed(coords, part) ? 1 : 0);
    let first = 0;
    if (kind !== 'path') while (allFinite(coords, start + first, start + first + 1)) first++;
    for (let k = 0; k < size; k++) {
      const i = start + ((first + k) % size);
      if (allFinite(coords, i, i + 1)) copy(i);
      else builder.endPart('path');
    }
    builder.endPart('path');
  }
  return builder.build();
}

function allFinite(coords: Float64Array, start: number, end: number): boolean {
  for (let i = 2 * start; i < 2 * end; i++) if (!Number.isFinite(coords[i])) return false;
  return true;
}
