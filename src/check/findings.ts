import { remainderOf } from '../kernel/distance';
import type { Plane } from '../kernel/plane';

/** The kinds of finding, from the worst to the mildest. */
export const SEVERITY_OF = {
  'invalid-coordinate': 'error',
  'unclosed-ring': 'error',
  'too-few-points': 'error',
  'self-intersection': 'error',
  'hole-outside-shell': 'error',
  'nested-holes': 'error',
  'nested-shells': 'error',
  'disconnected-interior': 'error',
  'float-orientation': 'warning',
  'near-miss': 'warning',
  sliver: 'warning',
  'zero-length': 'warning',
  duplicate: 'warning',
  overlap: 'info',
  't-junction': 'info',
  crossing: 'info',
} as const;

export type Kind = keyof typeof SEVERITY_OF;
export const KINDS = Object.keys(SEVERITY_OF) as Kind[];

export interface Place {
  /** The doubles nearest to the exact point. */
  at: [number, number];
  /** The exact point minus `at`. */
  remainder?: [number, number];
}

export interface Finding extends Place {
  kind: Kind;
  message: string;
  /** The finding points at the text of this shape, by index, and of its vertex `vertex`. */
  shape: number;
  vertex: number;
  /** The curves that it is about. */
  curves: number[];
  /** The gap of a near miss, or the width of a sliver. */
  distance?: number;
  ulps?: number;
  side?: 'left' | 'right';
}

export function placeOf(plane: Plane, point: number): Place {
  return { at: plane.nearest(point), remainder: remainderOf(plane, point) };
}

/** Counts every finding, but builds a message only for those that will be listed. */
export class Findings {
  readonly counts: Partial<Record<Kind, number>> = {};
  /** What was not looked for, and why. */
  readonly notes: string[] = [];
  private readonly listed: Finding[] = [];

  constructor(private readonly maxListed: number) {}

  add(kind: Kind, describe: () => Omit<Finding, 'kind'>): void {
    const count = (this.counts[kind] ?? 0) + 1;
    this.counts[kind] = count;
    if (count <= this.maxListed) this.listed.push({ kind, ...describe() });
  }

  worstFirst(): Finding[] {
    return this.listed.toSorted(
      (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || (a.distance ?? 0) - (b.distance ?? 0),
    );
  }
}
