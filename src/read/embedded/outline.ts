import { ShapeBuilder, type Vertices } from '../../model/builder';
import type { Warn } from '../../model/draft';
import type { Span } from '../../model/scene';
import { addArc } from '../formats/curves/circular';
import type { Point } from '../formats/curves/flattening';
import { samePoint } from '../formats/curves/pen';

/** A type of the Simple Features standard, which WKT and WKB both spell. */
export interface Feature {
  /** Its number in WKB. */
  code?: number;
  holds: 'positions' | 'pieces' | 'rings' | 'members';
  /** The type of a member that has no tag. */
  member?: string;
  draws?: 'points' | 'arcs' | 'ring';
}

export const SIMPLE_FEATURES = new Map<string, Feature>([
  ['point', { code: 1, holds: 'positions', draws: 'points' }],
  ['linestring', { code: 2, holds: 'positions' }],
  ['linearring', { holds: 'positions', draws: 'ring' }],
  ['polygon', { code: 3, holds: 'rings', member: 'linestring' }],
  ['multipoint', { code: 4, holds: 'members', member: 'point' }],
  ['multilinestring', { code: 5, holds: 'members', member: 'linestring' }],
  ['multipolygon', { code: 6, holds: 'members', member: 'polygon' }],
  ['geometrycollection', { code: 7, holds: 'members' }],
  ['geomcollection', { holds: 'members' }],
  ['circularstring', { code: 8, holds: 'positions', draws: 'arcs' }],
  ['compoundcurve', { code: 9, holds: 'pieces', member: 'linestring' }],
  ['curvepolygon', { code: 10, holds: 'rings', member: 'linestring' }],
  ['multicurve', { code: 11, holds: 'members', member: 'linestring' }],
  ['multisurface', { code: 12, holds: 'members', member: 'polygon' }],
  ['polyhedralsurface', { code: 15, holds: 'members', member: 'polygon' }],
  ['tin', { code: 16, holds: 'members', member: 'polygon' }],
  ['triangle', { code: 17, holds: 'rings', member: 'linestring' }],
]);

const MULTIPOLYGON = 6;

/** What a geometry is to the one that holds it. */
export type Role = 'alone' | 'shell' | 'hole' | 'piece';

export const roleOf = ({ holds }: Feature, index: number): Role =>
  holds === 'pieces' ? 'piece' : holds !== 'rings' ? 'alone' : index === 0 ? 'shell' : 'hole';

/** Makes parts of the positions of one geometry. */
export class Outline {
  private readonly builder = new ShapeBuilder();
  private readonly faults: Parameters<Warn>[] = [];
  private circular = false;
  private opensRun = false;
  /** The middle point of an arc whose end has not come yet. */
  private through: (Span & { point: Point }) | undefined;
  private broken = false;

  /** `read` gives the geometry's positions or members, and returns whether it was complete. */
  trace({ holds, draws, code }: Feature, role: Role, read: () => boolean): boolean {
    this.circular = draws === 'arcs';
    this.opensRun = true;
    const firstPart = this.builder.parts.length;
    const complete = read();
    if (code === MULTIPOLYGON) for (const part of this.builder.parts.slice(firstPart + 1)) part.joined = true;
    if (this.through && complete)
      this.faults.push(['A CIRCULARSTRING needs an odd number of points. This last one is left out.', this.through]);
    this.through = undefined;
    if (role === 'piece' || holds === 'rings' || holds === 'members') return complete;
    const ring = role !== 'alone' ? role : draws === 'ring' ? 'shell' : undefined;
    // Closing a ring that is cut short would invent an edge.
    const kind = draws === 'points' ? draws : ring && complete && !this.broken ? ring : 'path';
    this.builder.endPart(kind, kind === 'points');
    if (draws === 'ring' && role === 'alone')
      for (const part of this.builder.parts.slice(firstPart)) part.hollow = true;
    this.broken = false;
    return complete;
  }

  add(x: number, y: number, start: number, end: number): void {
    const { builder, through, opensRun } = this;
    if (!opensRun && !this.circular) return builder.add(x, y, start, end);
    const last = builder.lastOfOpenPart();
    const point: Point = [x, y];
    this.opensRun = false;
    if (opensRun && last) {
      if (samePoint(last, point)) return;
      this.faults.push([
        'This piece does not start where the one before it ends. They are not joined.',
        { start, end },
      ]);
      builder.endPart('path');
      this.broken = true;
    }
    if (!this.circular || opensRun) builder.add(x, y, start, end);
    else if (through) addArc(builder, last!, through.point, point, through, { start, end });
    else {
      this.through = { point, start, end };
      return;
    }
    this.through = undefined;
  }

  /** Undefined if the geometry is empty. */
  finish(warn: Warn): Vertices | undefined {
    for (const fault of this.faults) warn(...fault);
    return this.builder.count > 0 ? this.builder.build() : undefined;
  }
}
