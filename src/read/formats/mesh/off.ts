import type { Draft } from '../../../model/draft';
import type { Span } from '../../../model/scene';
import { cutShort } from '../../../recognise/messages';
import type { Source } from '../../source';
import { Omissions } from '../omissions';
import { Mesh } from './mesh';
import { isCount, WordRows } from './words';

/** The letters announce texture coordinates, colours, normals, a homogeneous coordinate and a stated dimension. */
const KEYWORD = /^(?:ST)?C?N?(4?)(n?)OFF(\d*)$/;

/** Reads Geomview's OFF, whose keyword is optional. Gives undefined for a text that starts otherwise. */
export function readOff(source: Source, range: Span): Draft[] | undefined {
  const omissions = new Omissions();
  const warn = omissions.note;
  const rows = new WordRows(source, range, warn);
  if (!rows.next()) return undefined;
  const keyword = KEYWORD.exec(rows.word(0));
  if (!keyword && !(rows.count === 3 && rows.numbers(0, 3).every(isCount))) return undefined;
  if (keyword && (keyword[1] || rows.word(1) === 'BINARY')) {
    source.warn(`${keyword[1] ? 'Homogeneous' : 'Binary'} OFF is not read. Save it as plain OFF.`, rows);
    return [];
  }
  // Some writers leave no space between the keyword and the first count.
  const header = keyword?.[3] ? [Number(keyword[3])] : [];
  header.push(...rows.numbers(keyword ? 1 : 0, Math.min(4, rows.count - (keyword ? 1 : 0))));
  const first = keyword?.[2] ? 1 : 0;
  while (header.length < first + 2 && rows.next()) header.push(...rows.numbers(0, Math.min(4, rows.count)));
  const [vertices, faces] = header.slice(first);
  if (!isCount(vertices) || !isCount(faces)) {
    source.warn('This OFF file is cut short, or lacks its counts of vertices and faces.', rows);
    return [];
  }

  const mesh = new Mesh(warn);
  const isPlanar = first === 1 && header[0] === 2;
  let left = vertices + faces;
  for (; left > 0 && rows.next(); left--) {
    const size = rows.number(0);
    const isWholeFace = isCount(size) && size < rows.count;
    if (rows.isAtEnd && (left > 1 || (faces > 0 && !isWholeFace))) break;
    if (left > faces)
      mesh.addVertex(rows.coordinate(0), rows.coordinate(1), isPlanar ? 0 : rows.number(2), rows.spanOf(0, 1));
    else if (isWholeFace) mesh.join(rows.numbers(1, size), true, rows);
    else warn('This row is left out: a face is a count and so many vertices.', rows);
  }
  if (left > 0) warn(cutShort('OFF file'), rows);
  else if (rows.next()) warn('The header announces no more rows. The rest is left out.', rows);
  omissions.report(source.warn);
  return mesh.shapes(range);
}
