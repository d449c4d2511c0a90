import type { Draft } from '../../../model/draft';
import type { Span } from '../../../model/scene';
import { cutShort } from '../../../recognise/messages';
import type { Source } from '../../source';
import { Omissions } from '../omissions';
import { Mesh } from './mesh';
import { parsePlyHeader, roleOf, unreadElement, type PlyElement } from './ply-header';
import { isCount, WordRows } from './words';

/** Reads ASCII PLY. Gives undefined for a text that does not start like it. */
export function readPly(source: Source, range: Span): Draft[] | undefined {
  const text = source.text.slice(range.start, range.end);
  const magic = /^\s*ply\s/i.exec(text);
  if (!magic) return undefined;
  const top = { start: range.start, end: range.start + magic[0].length - 1 };
  const header = parsePlyHeader(text);
  if (typeof header === 'string' || header.format !== 'ascii') {
    source.warn(typeof header === 'string' ? header : 'This is binary PLY. Open it as a file, not as text.', top);
    return [];
  }
  const omissions = new Omissions();
  const warn = omissions.note;
  const rows = new WordRows(source, { start: range.start + header.length, end: range.end }, warn);
  const mesh = new Mesh(warn);
  const elements = header.elements.filter(({ count, properties }) => count > 0 && properties.length > 0);
  const size = elements.find(({ name }) => name === 'vertex')?.count ?? 0;
  let float = false;

  /** Returns whether all of the element's rows are there. */
  function readRows(element: PlyElement): boolean {
    const role = roleOf(element);
    if (!role) warn(unreadElement(element), top);
    if (role?.kind === 'vertex') float = role.float;
    for (let left = element.count; left > 0; left--) {
      if (!rows.next()) return false;
      const at = placesOf(element, rows);
      if (rows.isAtEnd && (!at || left > 1 || element !== elements.at(-1))) return false;
      if (!at) {
        warn('This row is left out: it does not hold what the header announces.', rows);
        // The later vertices keep their numbers.
        if (role?.kind === 'vertex') mesh.addVertex(NaN, NaN, NaN, rows);
      } else if (role?.kind === 'vertex') {
        const [x, y] = [role.x, role.y].map((k) => {
          const value = rows.coordinate(at[k]);
          const single = Math.fround(value);
          return element.properties[k].type === 'float32' && Number.isFinite(single) ? single : value;
        });
        mesh.addVertex(x, y, role.z < 0 ? 0 : rows.number(at[role.z]), rows.spanOf(at[role.x], at[role.y]));
      } else if (role?.kind === 'face')
        mesh.join(rows.numbers(at[role.corners] + 1, rows.number(at[role.corners])), true, rows, size);
      else if (role) mesh.join([rows.number(at[role.from]), rows.number(at[role.to])], false, rows, size);
    }
    return true;
  }

  if (!elements.every(readRows)) warn(cutShort('PLY file'), rows);
  else if (rows.next()) warn('The header announces no more rows. The rest is left out.', rows);
  omissions.report(source.warn);
  return mesh.shapes(range, float);
}

/** The word at which each property starts. Undefined if the row is too short. */
function placesOf({ properties }: PlyElement, rows: WordRows): number[] | undefined {
  const places: number[] = [];
  let at = 0;
  for (const { countType } of properties) {
    const items = countType ? rows.number(at) : 0;
    if (!isCount(items)) return undefined;
    places.push(at);
    at += 1 + items;
  }
  return at <= rows.count ? places : undefined;
}
