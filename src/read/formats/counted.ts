import { ShapeBuilder } from '../../model/builder';
import type { Draft } from '../../model/draft';
import type { Span } from '../../model/scene';
import { WarningList, type Source } from '../source';
import type { Found } from './found';
import { NumberRows } from './rows';

const COUNT_ROW = /[\r\n][ \t]{0,40}\d{1,9}[ \t]{0,40}(?:[\r\n#]|$)/;

/** A count and what it announces. */
interface Block {
  kind: 'points' | 'segments';
  builder: ShapeBuilder;
  span: Span;
  /** Its points share a row with their count, as CGAL prints a polygon. */
  inline: boolean;
  /** A count of blocks that stands right before it. */
  opens?: number;
}

/**
 * Reads files of several counted lists: test cases, CGAL's polygons with holes, segments and then queries. Gives
 * undefined unless every count is right. One list with one count is left to the quicker reader of plain rows.
 */
export function readCounted(source: Source, range: Span): Found | undefined {
  const warnings = new WarningList();
  const rows = new NumberRows(source, range, warnings.warn);
  if (!rows.next() || !rows.isCount(0)) return undefined;
  if (rows.count === 1 && !COUNT_ROW.test(source.text.slice(rows.end, range.end))) return undefined;
  const blocks = rows.count === 2 ? blocksUnderTwoCounts(rows, warnings) : countedBlocks(rows);
  if (!blocks?.length) return undefined;
  source.warnings.addAll(warnings);
  const [first, second] = blocks;
  const onlyPoints = blocks.every(({ kind }) => kind === 'points');
  if (onlyPoints && first.opens === undefined && second?.opens === blocks.length - 1)
    return { shapes: [polygonOf(blocks)], regions: [] };
  const cases = blocks.length > 1 && first.opens === blocks.length && !first.inline;
  return {
    shapes: blocks.map((block, i) => shapeOf(block, cases || blocks.length === 1 ? '' : ` ${i + 1}`)),
    regions: cases ? blocks.map(({ span }, i) => ({ name: `case ${i + 1}`, span })) : [],
  };
}

function countedBlocks(rows: NumberRows): Block[] | undefined {
  const blocks: Block[] = [];
  let opens: number | undefined;
  for (let more = true; more;) {
    if (!rows.isCount(0)) return undefined;
    const count = rows.values[0];
    const { start } = rows;
    if (rows.count > 1) {
      const inline = inlineBlocks(rows);
      if (!inline) return undefined;
      inline[0].opens = opens;
      for (const block of inline) blocks.push(block);
      more = rows.next();
    } else {
      more = rows.next();
      if (!more || rows.count === 1 || count === 0 || isInline(rows)) {
        if (!more && count > 0) return undefined;
        opens = count;
        continue;
      }
      const block = takeRows(rows, count, start);
      if (!block) return undefined;
      blocks.push({ ...block, opens });
      more = rows.next();
    }
    opens = undefined;
  }
  return blocks;
}

const isInline = (rows: NumberRows, k = 0) =>
  rows.isCount(k) && rows.values[k] >= 3 && rows.count > k + 2 * rows.values[k];

/** `n x y x y ...`, then perhaps a count of holes, each written in the same way. */
function inlineBlocks(rows: NumberRows): Block[] | undefined {
  const blocks: Block[] = [];
  let opens: number | undefined;
  for (let k = 0; k < rows.count;) {
    if (!isInline(rows, k)) return undefined;
    const builder = new ShapeBuilder();
    for (let left = rows.values[k++]; left > 0; left--, k += 2) rows.addTo(builder, k);
    blocks.push({ kind: 'points', builder, span: rows.span, inline: true, opens });
    opens = blocks.length === 1 && k < rows.count ? rows.values[k++] : undefined;
  }
  return opens ? undefined : blocks;
}

/** `n m`, then n segments, then perhaps m queries. Before rows of two numbers, such a row is just a point. */
function blocksUnderTwoCounts(rows: NumberRows, warnings: WarningList): Block[] | undefined {
  const [segments, queries] = rows.values;
  const header = rows.span;
  if (!rows.isCount(1) || segments < 3 || !rows.next() || rows.count !== 4) return undefined;
  const blocks = [takeRows(rows, segments, rows.start)];
  if (blocks[0] && rows.next()) blocks.push(takeRows(rows, queries, rows.start));
  if (!blocks.every((block) => block !== undefined) || rows.next()) return undefined;
  warnings.warn(`The first row is read as counts. If it is a point, write "point ${segments} ${queries}".`, header);
  return blocks;
}

/** Takes `count` rows like the current one, and stops on the last of them. */
function takeRows(rows: NumberRows, count: number, start: number): Block | undefined {
  const width = rows.count;
  if (count === 0 || (width !== 2 && width !== 4)) return undefined;
  const builder = new ShapeBuilder();
  for (let row = 0; row < count; row++) {
    if ((row > 0 && !rows.next()) || rows.count !== width) return undefined;
    for (let k = 0; k < width; k += 2) rows.addTo(builder, k);
  }
  return { kind: width === 2 ? 'points' : 'segments', builder, span: { start, end: rows.end }, inline: false };
}

function shapeOf({ kind, builder, span, inline }: Block, suffix: string): Draft {
  const reading = inline ? 'polygon' : kind;
  builder.endPart(inline ? 'shell' : kind);
  return { name: reading + suffix, type: reading, reading, span, ...builder.build() };
}

function polygonOf(rings: Block[]): Draft {
  const whole = new ShapeBuilder();
  rings.forEach(({ builder }, ring) => {
    const { coords, spans } = builder.build();
    for (let i = 0; i < coords.length; i += 2) whole.add(coords[i], coords[i + 1], spans[i], spans[i + 1]);
    whole.endPart(ring === 0 ? 'shell' : 'hole');
  });
  const span = { start: rings[0].span.start, end: rings.at(-1)!.span.end };
  return { name: 'polygon', type: 'polygon', reading: 'polygon', span, ...whole.build() };
}
