import { ShapeBuilder } from '../../model/builder';
import type { Draft, Warn } from '../../model/draft';
import { cutShort } from '../../recognise/messages';
import type { Span } from '../../model/scene';
import { WarningList, type Source } from '../source';
import { NumberRows } from './rows';

/**
 * Reads Triangle's .poly and .node files: numbered vertices, then segments between them. Without `named`, nothing
 * but the content speaks for the format, so it must be faultless.
 */
export function readTriangle(source: Source, range: Span, named: boolean): Draft[] | undefined {
  const warnings = new WarningList();
  const rows = new NumberRows(source, range, warnings.warn);
  if (!rows.next() || !rows.isCount(0) || rows.count > 4 || (rows.count > 1 && rows.values[1] !== 2)) return undefined;
  if (!named && (rows.count !== 4 || rows.values[0] < 3)) return undefined;
  const reader = new TriangleReader(rows, warnings.warn, named);
  const shapes = reader.read();
  if (!named && reader.faulty) return undefined;
  source.warnings.addAll(warnings);
  return shapes;
}

class TriangleReader {
  faulty = false;
  private readonly vertices = new ShapeBuilder();
  private readonly indexOf = new Map<number, number>();
  /** Two indices of vertices for each segment. */
  private readonly ends: number[] = [];

  constructor(
    private readonly rows: NumberRows,
    private readonly warn: Warn,
    private readonly tolerant: boolean,
  ) {}

  read(): Draft[] {
    const { rows } = this;
    if (rows.values[0] === 0) {
      this.fault('The vertices are in a separate .node file, which is not read. Paste its rows in place of this one.');
      return [];
    }
    const vertexSpan = this.section('vertices', () => this.vertex());
    const hasSegments = rows.next() && rows.count <= 2 && rows.isCount(0);
    if (!hasSegments && (rows.count > 0 || !this.tolerant)) this.fault('The count of segments should stand here.');
    const segmentSpan = hasSegments ? this.section('segments', () => this.segment()) : vertexSpan;
    if (hasSegments && rows.next()) {
      if (rows.count !== 1) this.fault('The count of holes should stand here. The rest is left out.');
      else if (rows.values[0] > 0)
        this.warn('The points that mark holes are left out: they are no part of the outline.', rows);
    }
    const joined = new Set(this.ends);
    const loose = [...this.indexOf.values()].filter((index) => !joined.has(index));
    return [this.shapeOf('segments', this.ends, segmentSpan), this.shapeOf('points', loose, vertexSpan)];
  }

  /** Reads the rows that the current one announces. */
  private section(what: string, readRow: () => void): Span {
    const { rows } = this;
    const { start } = rows;
    for (let left = rows.values[0]; left > 0 && (this.tolerant || !this.faulty); left--) {
      if (!rows.next()) {
        this.fault(cutShort(`list of ${what}`));
        break;
      }
      if (rows.count >= 3 && rows.isCount(0)) readRow();
      else this.fault(`This row is left out: each of the ${what} takes its number and two more.`);
    }
    return { start, end: rows.end };
  }

  private vertex(): void {
    const label = this.rows.values[0];
    if (this.indexOf.has(label)) return this.fault(`There is an earlier vertex ${label}. This one is left out.`);
    if (!this.tolerant && label - this.indexOf.size > 1) this.faulty = true;
    this.indexOf.set(label, this.vertices.count);
    this.rows.addTo(this.vertices, 1);
  }

  private segment(): void {
    const labels = this.rows.values.slice(1, 3);
    const missing = labels.find((label) => !this.indexOf.has(label));
    if (missing !== undefined) return this.fault(`There is no vertex ${missing}. This segment is left out.`);
    for (const label of labels) this.ends.push(this.indexOf.get(label)!);
  }

  private shapeOf(kind: 'segments' | 'points', indices: number[], span: Span): Draft {
    const { coords, spans } = this.vertices.build();
    const builder = new ShapeBuilder();
    for (const i of indices) builder.add(coords[2 * i], coords[2 * i + 1], spans[2 * i], spans[2 * i + 1]);
    builder.endPart(kind);
    return { name: kind, type: kind, span, ...builder.build() };
  }

  private fault(message: string): void {
    this.faulty = true;
    this.warn(message, this.rows);
  }
}

/** Reads the other kind of .poly file, that of Osmosis: a title, then named rings that close with END. */
export function readOsmosis(source: Source, range: Span): Draft[] | undefined {
  if (!/^[ \t]*END[ \t]*$/im.test(source.text.slice(range.start, range.end))) return undefined;
  const rows = new NumberRows(source, range);
  const builder = new ShapeBuilder();
  const name = rows.next() ? rows.text : '';
  let ring: 'shell' | 'hole' | undefined;
  while (rows.next()) {
    if (rows.count === 0 && /^END$/i.test(rows.text)) {
      if (ring) builder.endPart(ring);
      ring = undefined;
    } else if (!ring) ring = rows.text.startsWith('!') ? 'hole' : 'shell';
    else if (rows.count === 2) rows.addTo(builder, 0);
    else source.warn('This row is left out: a point of a ring is two numbers.', rows);
  }
  if (ring) source.warn(cutShort('ring'), rows);
  builder.endPart('path');
  return [{ name, type: 'rings', span: range, ...builder.build() }];
}
