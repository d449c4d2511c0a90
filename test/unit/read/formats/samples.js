import { featuresOf, flattened } from '../../../../src/write/figure';

/** Hex WKB from its fields: a whole number in an array is a 32-bit integer, a string stays, and all else is a double. */
export function wkb(little, ...fields) {
  const hexOf = (field) => {
    if (typeof field === 'string') return field;
    const bytes = Buffer.alloc(Array.isArray(field) ? 4 : 8);
    if (Array.isArray(field)) bytes.writeUInt32BE(field[0]);
    else bytes.writeDoubleBE(field);
    return (little ? bytes.reverse() : bytes).toString('hex');
  };
  return (little ? '01' : '00') + fields.map(hexOf).join('');
}

/** DXF from groups that white space separates. */
export const groups = (words) => `${words.trim().split(/\s+/).join('\n')}\n`;

export const dxf = (entities, blocks = '') =>
  groups(`0 SECTION 2 BLOCKS ${blocks} 0 ENDSEC 0 SECTION 2 ENTITIES ${entities} 0 ENDSEC 0 EOF`);

export const svg = (content) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100">${content}</svg>`;

/** The vertices of a shape as [x, y]. */
export const pointsOf = ({ coords }) =>
  Array.from({ length: coords.length / 2 }, (_, i) => [coords[2 * i], coords[2 * i + 1]]);

/** The text of each vertex. */
export const textsOf = (text, { spans }) =>
  Array.from({ length: spans.length / 2 }, (_, i) => text.slice(spans[2 * i], spans[2 * i + 1]));

/** Least x and y, then greatest x and y, to nine decimals. */
export function boundsOf(shape) {
  const { paths, polygons } = flattened(featuresOf(shape));
  const along = (axis) => [...paths, ...polygons.flat()].flat().map((point) => Number(point[axis].toFixed(9)) + 0);
  return [Math.min(...along(0)), Math.min(...along(1)), Math.max(...along(0)), Math.max(...along(1))];
}
