import { ShapeBuilder } from '../../model/builder';
import { Outline, roleOf, SIMPLE_FEATURES, type Role } from '../embedded/outline';
import { MAX_NESTING } from '../limits';
import { ensure, unlessDamaged, viewOf } from './bytes';
import type { Features, Figure } from './features';
import { HEADER_SIZE, headerAt, type Header } from './wkb-header';

/** Reads a file of one geometry, or of several in a row. */
export function readWkb(bytes: Uint8Array, stem: string, features: Features): void {
  const view = viewOf(bytes);
  for (let at = 0, index = 0; at < bytes.length; index++) {
    if (!headerAt(view, at))
      return features.warn(`The last ${bytes.length - at} bytes are no WKB, or are cut short. They are left out.`);
    const reader = new WkbReader(view, at);
    const isWhole = unlessDamaged(() => reader.geometry(0, 'alone'));
    if (isWhole === undefined) return features.warn('Its bytes are damaged. It and the rest are left out.', index);
    features.add(figureOf(reader.type, reader.outline, features, index), stem, index, []);
    if (!isWhole) return features.cutShort('WKB');
    at = reader.at;
    features.reached(at / bytes.length);
  }
}

/** The geometry that a record holds from `at` on. */
export function wkbFigure(view: DataView, at: number, features: Features, index: number): Figure {
  const reader = new WkbReader(view, at);
  ensure(reader.geometry(0, 'alone'));
  return figureOf(reader.type, reader.outline, features, index);
}

export function figureOf(type: string, outline: Outline, features: Features, index: number): Figure {
  const vertices = outline.finish((message) => features.warn(message, index));
  return { type, vertices: vertices ?? new ShapeBuilder().build() };
}

/** Reads one geometry. Each method returns false if the bytes end within its piece. */
class WkbReader {
  readonly outline = new Outline();
  type = '';

  constructor(
    private readonly view: DataView,
    public at: number,
  ) {}

  geometry(depth: number, role: Role): boolean {
    if (!this.has(HEADER_SIZE)) return false;
    const header = headerAt(this.view, this.at);
    ensure(header && depth < MAX_NESTING);
    this.at += header.size;
    this.type ||= header.type;
    return this.content(header.type, header, depth, role);
  }

  private content(type: string, header: Header, depth: number, role: Role): boolean {
    const feature = SIMPLE_FEATURES.get(type)!;
    if (!this.has(4)) return false;
    const count = type === 'point' ? 1 : this.view.getUint32(this.at, header.little);
    if (type !== 'point') this.at += 4;
    const hasBareRings = type === 'polygon' || type === 'triangle';
    return this.outline.trace(feature, role, () => {
      if (feature.holds === 'positions') return this.positions(count, header, type === 'point');
      for (let index = 0; index < count; index++) {
        const inner = roleOf(feature, index);
        if (!(hasBareRings ? this.content('linestring', header, depth, inner) : this.geometry(depth + 1, inner)))
          return false;
      }
      return true;
    });
  }

  private positions(count: number, { little, dimensions }: Header, alone: boolean): boolean {
    for (let i = 0; i < count; i++, this.at += 8 * dimensions) {
      if (!this.has(8 * dimensions)) return false;
      const x = this.view.getFloat64(this.at, little);
      const y = this.view.getFloat64(this.at + 8, little);
      // An empty point is written as NaN, NaN.
      if (!(alone && Number.isNaN(x) && Number.isNaN(y))) this.outline.add(x, y, 0, 0);
    }
    return true;
  }

  private has(size: number): boolean {
    return this.at + size <= this.view.byteLength;
  }
}
