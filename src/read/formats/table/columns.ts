/** What a table's header says about its columns, each given by its index. */
export interface Columns {
  /** The x and y column of each point in a row. */
  pairs: [x: number, y: number][];
  /** What the points of one row make. */
  makes: 'points' | 'segments' | 'box' | 'ring';
  radius?: number;
  /** Coordinate columns that are not used. */
  unused: number[];
  /** Rows that agree in these belong to one shape. */
  groups: number[];
  /** The group columns name shapes, as `polygon_id` does, and not just rows, as `id` may. */
  groupsAreShapes: boolean;
  groupsAreRings: boolean;
  /** What to call a row. */
  name?: number;
  /** Columns whose name suggests WKT, WKB or GeoJSON. */
  geometry: number[];
}

const X = 'x|lon|lng|long|longitude|east|easting';
const Y = 'y|lat|latitude|north|northing';
const FIRST = 'start|from|begin|source|src|origin';
const LAST = 'end|to|stop|target|dst|dest|destination';
const AFFIX = `${FIRST}|${LAST}|min|max|p?\\d{1,3}|[abc]`;
const AXIS_WORD = new RegExp(`^(?:(${X})|${Y})$`);
/** An axis and an affix written as one word: `startx`, `ymin`, `ax`. */
const AXIS_IN_WORD = new RegExp(`^(${AFFIX})?(?:(${X})|${Y})(${AFFIX})?$`);
const FILLER = /^(?:coord(?:inate)?s?|pos(?:ition)?|point|pt|value|m|mm|px|deg|dd)$/;
const IS_LAST = new RegExp(`^(?:${LAST}|max|p?[12]|b)$`);
const RING = 'polygon|poly|ring|contour|parcel|hole|loop|face';
const SHAPE_ID = new RegExp(
  `^(?:${RING}|shape|path|line|linestring|polyline|track|route|group|part|feature|curve|segment)(?:id|no|nr|num|number|name|index)?$`,
);
const ROW_NAMES = ['name', 'label', 'id', 'fid', 'gid', 'objectid'];
const GEOMETRY = /wk[tb]|geo(?:m|json|g)|^shape$|^(?:polygon|location|footprint|boundary)$/;

/** What pandas and R write above an array of points: nothing for the row's number, then the numbers of the columns. */
export const isNumberedHeader = (header: readonly string[]) =>
  /^,(?:0,1(?:,2)?|V1,V2(?:,V3)?)$/.test(header.join().replace(/["\s]/g, ''));

/** Undefined if the row names neither coordinates nor a geometry. */
export function columnsOf(header: readonly string[]): Columns | undefined {
  const words = (isNumberedHeader(header) ? ['', 'x', 'y'] : header).map(wordsOf);
  const names = words.map((parts) => parts.join(''));
  const where = (pattern: RegExp) => names.flatMap((name, i) => (pattern.test(name) ? [i] : []));
  const all = pairsOf(words);
  const geometry = where(GEOMETRY).filter((i) => words[i].length <= 3);
  if (all.length === 0 && geometry.length === 0) return undefined;
  const used = choosePairs(all);
  const keys = used.map(({ key }) => key).join(' ');
  const shapeIds = where(SHAPE_ID);
  const rowNames = ROW_NAMES.map((name) => names.indexOf(name)).filter((i) => i >= 0);
  return {
    pairs: used.map(({ x, y }) => [x, y]),
    makes: used.length > 2 ? 'ring' : used.length < 2 ? 'points' : keys === 'min max' ? 'box' : 'segments',
    // Beside g and b, r is red.
    radius: used.length === 1 ? where(names.includes('g') ? /^radius$/ : /^(?:r|radius)$/)[0] : undefined,
    unused: all.filter((pair) => !used.includes(pair)).flatMap(({ x, y }) => [x, y]),
    groups: shapeIds.length > 0 ? shapeIds : rowNames.slice(0, 1),
    groupsAreShapes: shapeIds.length > 0,
    groupsAreRings: shapeIds.some((i) => new RegExp(`^(?:${RING})`).test(names[i])),
    name: rowNames[0],
    geometry,
  };
}

/** `Start X (m)`, `start_x` and `startX` all give start and x. */
function wordsOf(cell: string): string[] {
  const bare = cell.slice(0, 80).replace(/[([].*/, '');
  const spaced = bare.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();
  return spaced.match(/\p{L}+|\d+/gu) ?? [];
}

interface Pair {
  /** What the two names share beside their axes. */
  key: string;
  x: number;
  y: number;
}

function pairsOf(header: string[][]): Pair[] {
  const pairs = new Map<string, Pair>();
  header.forEach((words, column) => {
    const axis = axisOf(words.filter((word) => !FILLER.test(word)));
    if (!axis) return;
    const pair = pairs.get(axis.key) ?? { key: axis.key, x: -1, y: -1 };
    if (pair[axis.name] < 0) pair[axis.name] = column;
    pairs.set(axis.key, pair);
  });
  return [...pairs.values()].filter(({ x, y }) => x >= 0 && y >= 0);
}

function axisOf(words: string[]): { name: 'x' | 'y'; key: string } | undefined {
  const at = words.findIndex((word) => AXIS_WORD.test(word));
  if (at >= 0 && words.length <= 3)
    return { name: AXIS_WORD.exec(words[at])![1] ? 'x' : 'y', key: words.toSpliced(at, 1).join('') };
  const match = AXIS_IN_WORD.exec(words.join('').replace(/coord(?:inate)?$|pos$/, ''));
  return match ? { name: match[2] ? 'x' : 'y', key: (match[1] ?? '') + (match[3] ?? '') } : undefined;
}

/** Two ends, or numbered corners, go together. Otherwise the plainest pair is the point: `x, y` beside `x_err, y_err`. */
function choosePairs(pairs: Pair[]): Pair[] {
  const numbered = pairs.filter(({ key }) => /^(?:p?\d+|[abc])$/.test(key));
  if (numbered.length >= 2) return numbered.sort((a, b) => a.key.localeCompare(b.key, 'en', { numeric: true }));
  const plain = pairs.find(({ key }) => key === '');
  const last = pairs.find(({ key }) => IS_LAST.test(key));
  const first = pairs.find(({ key }) => new RegExp(`^(?:${FIRST}|min)$`).test(key)) ?? plain;
  if (first && last) return [first, last];
  return plain ? [plain] : pairs.slice(0, 1);
}
