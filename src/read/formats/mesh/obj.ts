import type { Draft } from '../../../model/draft';
import type { Span } from '../../../model/scene';
import { cutShort } from '../../../recognise/messages';
import type { Source } from '../../source';
import { Omissions } from '../omissions';
import { Mesh } from './mesh';
import { WordRows } from './words';

/** Statements that draw no edge. A point (`p`) shows as a vertex that nothing joins. */
const PASSED_OVER = new Set(
  `vn vt vp p s mg usemtl mtllib usemap maplib bevel c_interp d_interp lod shadow_obj trace_obj
  cstype deg bmat step parm trim hole scrv sp end con ctech stech`.split(/\s+/),
);

/** Reads Wavefront OBJ: a shape for each object. Gives undefined for a text with no vertex. */
export function readObj(source: Source, range: Span): Draft[] | undefined {
  const omissions = new Omissions();
  const warn = omissions.note;
  const size = countVertices(source, range);
  if (size === 0) return undefined;
  const rows = new WordRows(source, range, warn);
  const mesh = new Mesh(warn);
  while (rows.next()) {
    const keyword = rows.word(0);
    const least = keyword === 'f' ? 4 : keyword === 'v' || keyword === 'l' ? 3 : 0;
    if (rows.isAtEnd && rows.count < least) warn(cutShort('OBJ file'), rows);
    else if (keyword === 'v') mesh.addVertex(rows.coordinate(1), rows.coordinate(2), rows.number(3), rows.spanOf(1, 2));
    else if (rows.count < least) warn('This face or line is left out: it has too few vertices.', rows);
    else if (least > 0) mesh.join(cornersOf(rows, mesh.count), keyword === 'f', rows, size);
    else if (keyword === 'o') mesh.startObject(rows.rest(1) || 'edges');
    else if (/^(?:curv2?|surf)$/.test(keyword)) warn('Free-form curves and surfaces are left out.', rows);
    else if (keyword !== 'g' && !PASSED_OVER.has(keyword)) warn('This row is left out: it is not read as OBJ.', rows);
  }
  omissions.report(source.warn);
  return mesh.shapes(range);
}

/** A face may name a vertex that comes after it. */
function countVertices({ text }: Source, { start, end }: Span): number {
  const statement = /^[ \t\ufeff]*v[ \t]/gm;
  const content = text.slice(start, end);
  let count = 0;
  while (statement.test(content)) count++;
  return count;
}

/** A corner is `v`, `v/vt`, `v//vn` or `v/vt/vn`. It counts from 1, or back from the latest vertex if it is negative. */
function cornersOf(rows: WordRows, vertices: number): number[] {
  const corners: number[] = [];
  for (let k = 1; k < rows.count; k++) {
    const index = Number(rows.word(k).split('/', 1)[0]);
    corners.push(index < 0 ? vertices + index : index - 1);
  }
  return corners;
}
