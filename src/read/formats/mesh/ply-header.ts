export type PlyType = 'int8' | 'uint8' | 'int16' | 'uint16' | 'int32' | 'uint32' | 'float32' | 'float64';

export interface PlyProperty {
  name: string;
  type: PlyType;
  /** For a list, the type of the count that comes before its items. */
  countType?: PlyType;
}

export interface PlyElement {
  name: string;
  count: number;
  properties: PlyProperty[];
}

export interface PlyHeader {
  format: 'ascii' | 'binary_little_endian' | 'binary_big_endian';
  elements: PlyElement[];
  /** Where the data starts. It is an offset in bytes too, if each byte was made one character. */
  length: number;
}

const OLD_NAMES = 'char uchar short ushort int uint float double'.split(' ');
const NAMES: PlyType[] = ['int8', 'uint8', 'int16', 'uint16', 'int32', 'uint32', 'float32', 'float64'];
const typeOf = (word: string) => NAMES.find((name, i) => word === name || word === OLD_NAMES[i]);

/** Parses the header that a text starts with. A header that cannot be used gives a sentence that says why. */
export function parsePlyHeader(text: string): PlyHeader | string {
  const last = /^[ \t]*end_header[ \t]*(\r\n|[\r\n]|$)/m.exec(text);
  if (!last) return 'This PLY file is cut short within its header.';
  const elements: PlyElement[] = [];
  let format: string | undefined;
  for (const line of text.slice(0, last.index).split(/[\r\n]+/)) {
    const [keyword, ...words] = line.trim().split(/\s+/);
    const fault = () => `The PLY header's line "${line.slice(0, 60)}" cannot be read.`;
    if (keyword === 'format') format = words[0];
    else if (keyword === 'element') {
      if (!/^\d{1,15}$/.test(words[1])) return fault();
      elements.push({ name: words[0], count: Number(words[1]), properties: [] });
    } else if (keyword === 'property') {
      const isList = words[0] === 'list';
      const [type, countType] = isList ? [typeOf(words[2]), typeOf(words[1])] : [typeOf(words[0])];
      if (!type || (isList && !countType) || elements.length === 0) return fault();
      elements.at(-1)!.properties.push({ name: words.at(-1)!, type, countType });
    }
  }
  if (format !== 'ascii' && format !== 'binary_little_endian' && format !== 'binary_big_endian')
    return 'The PLY header names no known format.';
  // After a header whose lines end in a lone carriage return, a line feed is data.
  const overshoot = last[1] === '\r\n' && text[last.index - 1] === '\r' ? 1 : 0;
  return { format, elements, length: last.index + last[0].length - overshoot };
}

/** What an element means for the mesh, by the indices of its properties. A missing `z` is -1. */
export type PlyRole =
  | { kind: 'vertex'; x: number; y: number; z: number; float: boolean }
  | { kind: 'face'; corners: number }
  | { kind: 'edge'; from: number; to: number };

/** Undefined for an element that is not read. */
export function roleOf({ name, properties }: PlyElement): PlyRole | undefined {
  const find = (pattern: RegExp, isList = false) =>
    properties.findIndex(({ name, countType }) => pattern.test(name) && !!countType === isList);
  const [x, y, z, from, to] = [/^x$/i, /^y$/i, /^z$/i, /^vertex_?1$/, /^vertex_?2$/].map((pattern) => find(pattern));
  const corners = find(/^vertex_ind(?:ices|ex)$/, true);
  if (name === 'vertex' && x >= 0 && y >= 0)
    return { kind: name, x, y, z, float: properties[x].type === 'float32' && properties[y].type === 'float32' };
  if (name === 'face' && corners >= 0) return { kind: name, corners };
  return name === 'edge' && from >= 0 && to >= 0 ? { kind: name, from, to } : undefined;
}

export const unreadElement = ({ name }: PlyElement) => `The PLY element "${name.slice(0, 40)}" is left out.`;
