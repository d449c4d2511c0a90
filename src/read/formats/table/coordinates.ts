import { ShapeBuilder } from '../../../model/builder';
import type { Draft, Warn } from '../../../model/draft';
import type { Span } from '../../../model/scene';
import { addCircle } from '../curves/circular';
import { CellNumbers } from './cells';
import type { Columns } from './columns';
import { spanOfCell, type Delimiter, type Row } from './records';

const SUMMARY = /^\s{0,9}(?:(?:grand |sub)?totals?|sum|average)[\s:]*$/i;

/** Turns the rows of a table with coordinate columns into shapes. */
export class CoordinateTable {
  private readonly builder = new ShapeBuilder();
  private readonly numbers: CellNumbers;
  private readonly used: number[];
  /** Stretches of rows with one id, each by its first vertex. */
  private readonly runs: { id: string; first: number }[] = [];
  private span: Span | undefined;

  constructor(
    private readonly header: Row,
    private readonly columns: Columns,
    delimiter: Delimiter,
    private readonly warn: Warn,
  ) {
    this.numbers = new CellNumbers(delimiter, warn);
    this.used = [...columns.pairs.flat(), ...(columns.radius === undefined ? [] : [columns.radius])];
    const unused = columns.unused.map((column) => `"${header.cells[column].trim()}"`);
    if (unused.length > 0)
      warn(`Other coordinates are read, so the columns ${unused.join(', ')} are left out.`, header);
  }

  /** Looks at a row ahead of reading, to learn how the table writes numbers. */
  preview(row: Row): void {
    for (const column of this.used) this.numbers.preview(row.cells[column]);
  }

  add(row: Row): void {
    const { builder, columns } = this;
    if (SUMMARY.test(row.cells[0])) return this.warn('This row is left out: it sums up the others.', row);
    const values = this.valuesOf(row);
    const isPoint = columns.makes === 'points' && columns.radius === undefined;
    if (!values && !isPoint) return;
    this.span ??= { start: row.start, end: row.end };
    this.span.end = row.end;
    if (isPoint && columns.groups.length > 0) {
      const id = columns.groups.map((column) => row.cells[column]?.trim() ?? '').join('/');
      if (id !== this.runs.at(-1)?.id) this.runs.push({ id, first: builder.count });
    }
    // A gap, so that no edge is invented between its neighbours.
    if (!values) builder.add(NaN, NaN, row.start, row.end);
    else if (columns.makes === 'box') {
      for (const corner of [
        [0, 1],
        [2, 1],
        [2, 3],
        [0, 3],
        [0, 1],
      ])
        // prettier-ignore
        builder.add(values[corner[0]], values[corner[1]], row.start, row.end);
    } else if (values.length === 3 && values[2] > 0) {
      builder.endPart('points', true);
      addCircle(builder, [values[0], values[1]], values[2], row);
    } else {
      columns.pairs.forEach(([x, y], k) => {
        const { start } = spanOfCell(row, Math.min(x, y));
        builder.add(values[2 * k], values[2 * k + 1], start, spanOfCell(row, Math.max(x, y)).end);
      });
    }
    if (columns.makes === 'box' || columns.makes === 'ring') builder.endPart('shell');
  }

  finish(): Draft[] {
    const { builder, span } = this;
    const { makes, radius } = this.columns;
    this.numbers.report();
    if (!span) return [];
    if (makes === 'points' || makes === 'segments') builder.endPart(makes);
    if (makes === 'box' || makes === 'ring' || radius !== undefined) {
      const type = makes === 'box' ? 'boxes' : makes === 'ring' ? 'rings' : 'circles';
      return [{ name: type, type, span, ...builder.build() }];
    }
    return this.groups() ?? [{ name: makes, type: makes, reading: makes, span, ...builder.build() }];
  }

  private valuesOf(row: Row): number[] | undefined {
    const width = this.header.cells.length;
    if (row.malformed || row.cells.some((cell, column) => column >= width && cell.trim() !== '')) {
      const cause = row.malformed
        ? 'a quote in it is not closed where it should be'
        : `it has ${row.cells.length} cells, and the header ${width}. Is a decimal comma not quoted?`;
      this.warn(`This row is left out: ${cause}${row.malformed ? '.' : ''}`, row);
      return undefined;
    }
    const values = this.used.map((column) => this.numbers.read(row, column));
    const bad = this.used.find((_, k) => !Number.isFinite(values[k]));
    if (bad === undefined) return values;
    const cell = row.cells[bad]?.trim().slice(0, 40);
    const fault = cell ? `"${cell}", not a finite number` : 'empty';
    this.warn(`This row is left out: its "${this.header.cells[bad].trim()}" is ${fault}.`, row);
    return undefined;
  }

  /** A path or polygon for each id, unless the ids only number the rows. */
  private groups(): Draft[] | undefined {
    const { runs, columns } = this;
    const { count } = this.builder;
    if (runs.length === 0 || (!columns.groupsAreShapes && 2 * runs.length > count)) return undefined;
    // Rows without a name have none in common.
    const sizeOf = (run: number) => (runs[run + 1]?.first ?? count) - runs[run].first;
    if (!columns.groupsAreShapes && runs.every(({ id }, run) => id === '' || sizeOf(run) === 1)) return undefined;
    if (2 * new Set(runs.map(({ id }) => id)).size > count) return undefined;
    const { coords, spans } = this.builder.build();
    const builders = new Map<string, ShapeBuilder>();
    runs.forEach(({ id, first }, run) => {
      const builder = builders.get(id) ?? new ShapeBuilder();
      builders.set(id, builder);
      for (let i = 2 * first; i < 2 * (runs[run + 1]?.first ?? count); i += 2)
        builder.add(coords[i], coords[i + 1], spans[i], spans[i + 1]);
    });
    const heading = this.header.cells[columns.groups[0]].trim();
    return [...builders].map(([id, builder]) => {
      const closed = builder.count > 2 && (columns.groupsAreRings || builder.returnsTo(0));
      const reading = closed ? 'polygon' : builder.count > 1 ? 'path' : 'points';
      builder.endPart(reading === 'polygon' ? 'shell' : reading);
      const vertices = builder.build();
      const span = { start: vertices.spans[0], end: vertices.spans.at(-1)! };
      return { name: /^\p{L}/u.test(id) ? id : `${heading} ${id}`.trim(), type: reading, reading, span, ...vertices };
    });
  }
}
